function ptoc(varargin)
    % PTOC  Print the time since ptic.
    %   ptoc(before, after, in_hours) prints it between two formats of fprintf, of which the second
    %   is a new line by default. With in_hours true, the time is as timestr gives it.
    %
    %   Example:
    %     ptic('fitting... ');
    %     ptoc();
    elapsed = toc();
    [before, after, in_hours] = with_defaults(varargin, '', '\n', false);
    text = sprintf('%f secs', elapsed);
    if in_hours
        text = timestr(elapsed);
    end
    fprintf('%s', sprintf(before), text, sprintf(after));
end
