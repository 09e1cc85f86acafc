function result = series_cross_spectrum(x, varargin)
    % SERIES_CROSS_SPECTRUM The cross-spectrum of a recording, with no model.
    %   RESULT = vargc.series_cross_spectrum(X) uses Slepian tapers. RESULT has freqs and cross_spectrum,
    %   which is complex, channel x channel x frequency, and scaled as by vargc.var_cross_spectrum.
    %   It repeats fs and names, which are empty if they were not given.
    %   RESULT = vargc.series_cross_spectrum(X, 'welch') uses Welch's method.
    %
    %   Options: segment, overlap, fft_length, bandwidth, tapers and those of samples; see
    %   vargc.options('series_cross_spectrum').
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 256, 20, 'seed', 1);
    %     result = vargc.series_cross_spectrum(x, 'bandwidth', 3);
    %     [~, peak] = max(real(result.cross_spectrum(1, 1, :)));
    %     breathing = result.freqs(peak)
    %
    %   See also vargc.spectral_fit, vargc.spectral_model.
    result = vargc_mex('series_cross_spectrum', 'x estimator?', '', x, varargin{:});
    if ~isfield(result, 'fs')
        result.fs = [];
    end
end
