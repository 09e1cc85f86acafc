function draws = bootstrap_tsdata_to_mvgc(X, x, y, p, nsamps, varargin)
    % BOOTSTRAP_TSDATA_TO_MVGC  Draws of var_to_mvgc by the residual bootstrap.
    %   draws = bootstrap_tsdata_to_mvgc(X, x, y, p, nsamps) is a column: nsamps OLS fits of order
    %   p, each to the fitted model driven by its own resampled residuals. The draws follow the seed
    %   of rng. A further acmaxlags and acdectol are always met, because nothing is truncated.
    %
    %   Example:
    %     draws = bootstrap_tsdata_to_mvgc(randn(3, 300), 1, [2 3], 2, 100);
    draws = bootstrapped_gc(X, {x, y}, p, {}, nsamps, varargin{:});
end
