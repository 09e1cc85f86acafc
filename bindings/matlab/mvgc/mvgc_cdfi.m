function x = mvgc_cdfi(P, F, varargin)
    % MVGC_CDFI  The large-sample quantiles of Granger causality, as in MVGC1.
    %   x = mvgc_cdfi(P, F, p, m, N, nx, ny, nz, tstat) is a column: the inverse of mvgc_cdf.
    %
    %   Example:
    %     x = mvgc_cdfi([0.05 0.95], 0.015, 3, 1000, 1, 1, 1);
    x = gc_law('quantile', P, F, varargin{:});
end
