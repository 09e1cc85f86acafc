function [S, H] = ss_to_cpsd(A, C, K, V, fres, varargin)
    % SS_TO_CPSD  The cross-spectrum and the transfer function of a state-space model.
    %   [S, H] = ss_to_cpsd(A, C, K, V, fres, power) is as var_to_cpsd.
    %
    %   Example:
    %     S = ss_to_cpsd(0.9, 1, 0.2, 1, 128);
    [S, H] = model_spectra(@() as_state_space(A, C, K, V), size(C, 1), fres, nargout > 1, varargin{:});
end
