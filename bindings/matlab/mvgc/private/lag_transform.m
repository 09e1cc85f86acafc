function spectrum = lag_transform(taps, fres)
    % The sum over k of taps(:, :, k + 1) exp(-i w k), at MVGC's frequencies. Lags past a period wrap
    % around.
    period = 2 * (numel(frequency_grid(fres)) - 1);
    [rows, columns, count] = size(taps);
    taps(:, :, count + 1:period * ceil(count / period)) = 0;
    spectrum = fft(sum(reshape(taps, rows, columns, period, []), 4), [], 3);
    spectrum = spectrum(:, :, 1:period / 2 + 1);
end
