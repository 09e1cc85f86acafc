function [hours, minutes, seconds] = secs2hms(time)
    % SECS2HMS  Split a time in seconds into hours, minutes and seconds.
    %
    %   Example:
    %     [hours, minutes, seconds] = secs2hms(3725.5);
    hours = floor(time / 3600);
    minutes = floor(mod(time, 3600) / 60);
    seconds = mod(time, 60);
end
