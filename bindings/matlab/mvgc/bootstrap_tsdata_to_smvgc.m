function draws = bootstrap_tsdata_to_smvgc(X, x, y, p, fres, nsamps, varargin)
    % BOOTSTRAP_TSDATA_TO_SMVGC  Draws of var_to_smvgc by the residual bootstrap.
    %   draws = bootstrap_tsdata_to_smvgc(X, x, y, p, fres, nsamps) is [replicate, frequency]:
    %   nsamps OLS fits of order p, each to the fitted model driven by its own resampled residuals.
    %   The draws follow the seed of rng. A further acmaxlags and acdectol are always met, because
    %   nothing is truncated.
    %
    %   Example:
    %     draws = bootstrap_tsdata_to_smvgc(randn(3, 300), 1, [2 3], 2, 16, 100);
    draws = bootstrapped_gc(X, {x, y}, p, {fres}, nsamps, varargin{:});
end
