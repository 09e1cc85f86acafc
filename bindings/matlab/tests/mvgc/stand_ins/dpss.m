function tapers = dpss(samples, bandwidth, count, ~)
    % Slepian tapers from their definition, for running MVGC on Octave: those most concentrated in the band.
    width = 2 * bandwidth / samples;
    [tapers, ~] = svd(toeplitz(width * sinc(width * (0:samples - 1))));
    tapers = tapers(:, 1:count);
end
