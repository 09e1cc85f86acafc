function values = sampled_band(spectrum, bands, freqs, varargin)
    % SAMPLED_BAND Summarise a sampled spectrum over bands.
    %   V = vargc.sampled_band(SPECTRUM, BANDS, FREQS) joins the values at the ascending FREQS,
    %   which run along the last dimension, by straight lines. In V, that dimension is the band.
    %   Where there is a model, vargc.granger_bands is exact.
    %
    %   Options: summary, in vargc.options.
    %
    %   Example:
    %     [gc, freqs] = vargc.granger_spectrum(vargc.var_example());
    %     low_frequency = vargc.sampled_band(gc, 'lf', freqs)
    %
    %   See also vargc.granger_bands.
    values = vargc_mex('sampled_band', 'spectrum bands freqs summary?', 'values', spectrum, bands, freqs, varargin{:});
end
