function F = smvgc_to_mvgc(f, varargin)
    % SMVGC_TO_MVGC  The mean of spectra whose last dimension is frequency.
    %   F = smvgc_to_mvgc(f) averages from 0 to the Nyquist frequency. F = smvgc_to_mvgc(f, B)
    %   averages over B(1) to B(2), B(3) to B(4) and so on, as fractions of the Nyquist frequency.
    %   NaN at either end of B stands for 0 or 1.
    %
    %   Example:
    %     F = smvgc_to_mvgc(var_to_spwcgc([0.5 0; 0.4 0.3], eye(2), 128), [0.1 0.3]);
    edges = with_defaults(varargin, [0 1]);
    edges = open_ends(edges, 1);
    require(mod(numel(edges), 2) == 0 && all(diff(edges) > 0) && edges(1) >= 0 && edges(end) <= 1, ...
            'the bands must be pairs of ascending edges from 0 to 1, where 1 is the Nyquist frequency');
    shape = size(f);
    if is_failure(f)
        F = nan([shape(1:end - 1), 1]);
        return
    end
    require(shape(end) > 1, 'frequency must be the last dimension; give a single spectrum as a row');
    spectra = reshape(f, [], shape(end));
    edges = reshape(edges, 2, []);
    F = 0;
    for band = edges
        F = F + band_integral(spectra, band(1), band(2));
    end
    F = reshape(F / sum(diff(edges)), [shape(1:end - 1), 1]);
end
