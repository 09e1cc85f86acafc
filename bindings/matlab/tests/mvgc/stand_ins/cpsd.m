function [density, freqs] = cpsd(x, y, window, overlap, points, fs)
    % What MATLAB documents for its cpsd, for running MVGC on Octave: one-sided, with a Hamming window.
    if nargin < 6
        fs = 2 * pi;
    end
    taper = hamming(window);
    transform = exp(-2i * pi * (0:points / 2)' * (0:window - 1) / points) .* taper';
    starts = 0:window - overlap:size(x, 1) - window;
    density = 0;
    for start = starts
        rows = start + (1:window);
        density = density + (transform * x(rows, :)) .* conj(transform * y(rows, :));
    end
    density = density / (numel(starts) * (taper' * taper) * fs);
    density(2:end - 1, :) = 2 * density(2:end - 1, :);
    freqs = (0:points / 2)' * fs / points;
end
