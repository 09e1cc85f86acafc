function label = with_unit(quantity, unit)
    % WITH_UNIT The label of an axis. A ratio has no unit.
    label = quantity;
    if ~isempty(unit)
        label = sprintf('%s (%s)', quantity, unit);
    end
end
