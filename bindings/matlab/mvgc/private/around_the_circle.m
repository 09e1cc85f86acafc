function values = around_the_circle(half)
    % Extends [channel, channel, frequency] of a real process from 0 to Nyquist over the negative
    % frequencies.
    values = cat(3, half, conj(half(:, :, end - 1:-1:2)));
end
