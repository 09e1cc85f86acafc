function [cross_spectrum, freqs] = series_cross_spectrum(x, varargin)
    % SERIES_CROSS_SPECTRUM The cross-spectrum of a recording, with no model.
    %   [S, FREQS] = vargc.series_cross_spectrum(X) uses Slepian tapers. S is complex, channel x
    %   channel x frequency, and scaled as by vargc.var_cross_spectrum.
    %   [S, FREQS] = vargc.series_cross_spectrum(X, 'welch') uses Welch's method.
    %
    %   Options: segment, overlap, fft_length, bandwidth, tapers and those of samples; see
    %   vargc.options('series_cross_spectrum').
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 256, 20, 'seed', 1);
    %     [spectrum, freqs] = vargc.series_cross_spectrum(x, 'bandwidth', 3);
    %     [~, peak] = max(real(spectrum(1, 1, :)));
    %     breathing = freqs(peak)
    %
    %   See also vargc.spectral_fit, vargc.spectral_model.
    [cross_spectrum, freqs] = vargc_mex('series_cross_spectrum', x, varargin{:});
end
