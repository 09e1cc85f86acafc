function [S, H] = var_to_cpsd(A, V, fres, varargin)
    % VAR_TO_CPSD  The cross-spectrum and the transfer function of a VAR model.
    %   [S, H] = var_to_cpsd(A, V, fres) gives both as [channel, channel, frequency], at the fres +
    %   1 frequencies of sfreqs. S = var_to_cpsd(A, V, fres, true) gives only the power spectra, as
    %   [frequency, channel]. An unstable model warns, and a bad covariance gives NaN.
    %
    %   Example:
    %     S = var_to_cpsd([0.5 0; 0.4 0.3], eye(2), 128);
    [S, H] = model_spectra(@() as_model(A, V), size(A, 1), fres, nargout > 1, varargin{:});
end
