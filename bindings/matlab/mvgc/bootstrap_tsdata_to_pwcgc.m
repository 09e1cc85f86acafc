function draws = bootstrap_tsdata_to_pwcgc(X, p, nsamps, varargin)
    % BOOTSTRAP_TSDATA_TO_PWCGC  Draws of var_to_pwcgc by the residual bootstrap.
    %   draws = bootstrap_tsdata_to_pwcgc(X, p, nsamps) is [replicate, target, source]: nsamps OLS
    %   fits of order p, each to the fitted model driven by its own resampled residuals. The draws
    %   follow the seed of rng. A further acmaxlags and acdectol are always met, because nothing is
    %   truncated.
    %
    %   Example:
    %     draws = bootstrap_tsdata_to_pwcgc(randn(3, 300), 2, 100);
    draws = bootstrapped_gc(X, {}, p, {}, nsamps, varargin{:});
end
