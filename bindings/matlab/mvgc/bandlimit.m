function integral = bandlimit(P, varargin)
    % BANDLIMIT  Integrate spectra over a band, so that bands which tile them add up to their mean.
    %   integral = bandlimit(P, dim, fs, B) integrates dimension dim (1 by default), which runs
    %   from 0 to fs / 2 (fs is 2 pi by default), from B(1) to B(2). NaN stands for either end.
    %   As in MVGC2, the edges move to the nearest frequency of P; vargc.granger_bands is exact.
    %
    %   Example:
    %     alpha = bandlimit(var_to_spwcgc([0.5 0; 0.4 0.3], eye(2), 128), 3, 160, [8 13]);
    [dim, fs, band] = with_defaults(varargin, 1, 2 * pi, [NaN NaN]);
    if is_failure(P)
        integral = sum(P, dim) + NaN;
        return
    end
    require(isscalar(dim) && any(dim == 1:ndims(P)), 'dim must be one of the %d dimensions of P', ndims(P));
    band = open_ends(band, fs / 2);
    require(numel(band) == 2 && band(1) >= 0 && band(1) < band(2) && band(2) <= fs / 2, ...
            'the band must be two ascending frequencies from 0 to %g', fs / 2);
    steps = size(P, dim) - 1;
    edges = round(band * (steps / (fs / 2)));
    require(edges(1) < edges(2), 'the band is narrower than the spacing of the spectrum; raise its resolution');
    others = [1:dim - 1, dim + 1:ndims(P)];
    shape = size(P);
    spectra = reshape(permute(P, [others, dim]), [], steps + 1);
    inside = spectra(:, edges(1) + 1:edges(2) + 1);
    integral = reshape(band_integral(inside, 0, 1) * diff(edges) / steps, [shape(others), 1]);
end
