function label = measure_caption(measures)
    % MEASURE_CAPTION The label of an axis that shows these measures: the name of one, or the unit that several share.
    [~, known] = vargc.options();
    chosen = known(ismember({known.name}, measures));
    label = 'value';
    if isscalar(chosen)
        label = vargc.internal.with_unit(chosen.heading, chosen.unit);
    elseif isscalar(unique({chosen.unit}))
        label = vargc.internal.with_unit(label, chosen(1).unit);
    end
end
