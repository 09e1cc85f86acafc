function text = timestr(seconds)
    % TIMESTR  A time in seconds as text, with minutes and hours if it has any.
    %
    %   Example:
    %     text = timestr(3725.5);
    larger_units = [floor(seconds / 3600), mod(floor(seconds / 60), 60)];
    shown = larger_units(cumsum(larger_units) > 0);
    fields = [arrayfun(@num2str, shown, 'UniformOutput', false), ...
              {sprintf('%0*.2f', 4 + ~isempty(shown), mod(seconds, 60))}];
    text = [strjoin(fields, ':'), ' secs'];
end
