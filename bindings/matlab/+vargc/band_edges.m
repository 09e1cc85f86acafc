function edges = band_edges(bands)
    % BAND_EDGES The edges of named frequency bands.
    %   EDGES = vargc.band_edges(BANDS) has a row [low high], in Hz, for each of 'vlf', 'lf' and
    %   'hf' (heart-rate variability) or 'delta', 'theta', 'alpha', 'beta' and 'gamma' (EEG).
    %
    %   Example:
    %     edges = vargc.band_edges({'lf', 'hf'})
    %
    %   See also vargc.granger_bands.
    edges = vargc_mex('band_edges', 'bands', 'edges', bands);
end
