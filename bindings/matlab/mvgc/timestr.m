function text = timestr(seconds)
    % TIMESTR  A time in seconds as text, with minutes and hours if it has any.
    %
    %   Example:
    %     text = timestr(3725.5);
    [hours, minutes, seconds] = secs2hms(seconds);
    if hours > 0
        text = sprintf('%d:%d:%05.2f secs', hours, minutes, seconds);
    elseif minutes > 0
        text = sprintf('%d:%05.2f secs', minutes, seconds);
    else
        text = sprintf('%.2f secs', seconds);
    end
end
