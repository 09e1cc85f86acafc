function draws = bootstrap_tsdata_to_spwcgc(X, p, fres, nsamps, varargin)
    % BOOTSTRAP_TSDATA_TO_SPWCGC  Draws of var_to_spwcgc by the residual bootstrap.
    %   draws = bootstrap_tsdata_to_spwcgc(X, p, fres, nsamps) is [replicate, target, source,
    %   frequency]: nsamps OLS fits of order p, each to the fitted model driven by its own resampled
    %   residuals. The draws follow the seed of rng. A further acmaxlags and acdectol are always
    %   met, because nothing is truncated.
    %
    %   Example:
    %     draws = bootstrap_tsdata_to_spwcgc(randn(3, 300), 2, 16, 100);
    draws = bootstrapped_gc(X, {}, p, {fres}, nsamps, varargin{:});
end
