function [spectrum, freqs] = var_cross_spectrum(model, varargin)
    % VAR_CROSS_SPECTRUM The cross-spectrum of a model.
    %   [S, FREQS] = vargc.var_cross_spectrum(MODEL, FREQS) gives the complex S = H SIGMA H'
    %   as channel x channel x frequency. Its real part averages to the covariance of the
    %   process; times 2 / fs it is a one-sided density.
    %   By default, FREQS are 257 from 0 to half the sampling rate.
    %
    %   Example:
    %     [spectrum, freqs] = vargc.var_cross_spectrum(vargc.var_example());
    %     [~, peak] = max(real(spectrum(1, 1, :)));
    %     breathing = freqs(peak)
    %
    %   See also vargc.var_transfer, vargc.granger_spectrum.
    [spectrum, freqs] = vargc_mex('var_cross_spectrum', 'model freqs?', 'values freqs', model, varargin{:});
end
