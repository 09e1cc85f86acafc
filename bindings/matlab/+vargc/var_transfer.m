function [transfer, freqs] = var_transfer(model, varargin)
    % VAR_TRANSFER The transfer function of a model.
    %   [H, FREQS] = vargc.var_transfer(MODEL, FREQS) gives the complex
    %   H(f) = inv(I - sum_k Ak exp(-2 pi i f k / fs)) as target x source x frequency.
    %   By default, FREQS are 257 from 0 to half the sampling rate.
    %
    %   Example:
    %     transfer = vargc.var_transfer(vargc.var_example(), [0.1 0.3]);
    %     gain = abs(transfer(:, :, 2))
    %
    %   See also vargc.var_cross_spectrum.
    [transfer, freqs] = vargc_mex('var_transfer', 'model freqs?', 'values freqs', model, varargin{:});
end
