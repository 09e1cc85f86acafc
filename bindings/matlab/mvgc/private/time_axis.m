function [x, label] = time_axis(steps, interval, unit)
    % Steps in seconds if there is a sampling interval, and else as they are.
    [x, label] = deal(steps, unit);
    if ~isempty(interval)
        [x, label] = deal(steps * interval, [unit, ' (s)']);
    end
end
