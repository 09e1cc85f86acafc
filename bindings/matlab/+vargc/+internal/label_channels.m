function label_channels(ax, along, names)
    % LABEL_CHANNELS Put the names of channels on the axis 'X' or 'Y'. Of many, only as many as can be read.
    most_labels = 26;
    if strcmp(along, 'X') && vargc.internal.is_octave()
        % Octave does not turn them upright.
        most_labels = max(8, floor(48 / (1 + max(cellfun(@numel, names)))));
    end
    ticks = 1:ceil(numel(names) / most_labels):numel(names);
    labels = vargc.internal.plain_text(ax, names(ticks), true);
    set(ax, 'TickLabelInterpreter', 'none', [along, 'Tick'], ticks, [along, 'TickLabel'], labels);
    if strcmp(along, 'X') && numel(ticks) * max(cellfun(@numel, names)) > 40
        set(ax, 'XTickLabelRotation', 90);
    end
end
