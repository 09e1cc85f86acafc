function [A, rate] = var_rand(connections, p, rho, varargin)
    % VAR_RAND  Random VAR coefficients with the spectral radius rho.
    %   [A, rate] = var_rand(n, p, rho, w) has n channels and p lags, or in place of n takes a mask
    %   of the couplings, for all lags or for each. A larger w makes later lags weigh more. rate is
    %   vardec(A). A seed gives MVGC's coefficients.
    %
    %   Example:
    %     A = var_rand(tnet5(), 3, 0.9, 0.5);
    weight = with_defaults(varargin, 0);
    if isscalar(connections)
        connections = ones(connections);
    end
    if size(connections, 3) > 1
        p = size(connections, 3);
    end
    n = size(connections, 1);
    A = var_specrad(exp(-weight * sqrt(p)) * connections .* randn(n, n, p), rho);
    if nargout > 1
        rate = vardec(A);
    end
end
