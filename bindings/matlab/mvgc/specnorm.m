function [result, old_rho] = specnorm(A, varargin)
    % SPECNORM  The spectral radius of VAR coefficients: MVGC2's name for var_specrad.
    %
    %   Example:
    %     rho = specnorm(randn(3, 3, 2));
    [result, old_rho] = var_specrad(A, varargin{:});
end
