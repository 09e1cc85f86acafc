function draws = permtest_tsdata_to_pwcgc(X, p, bsize, nsamps, varargin)
    % PERMTEST_TSDATA_TO_PWCGC  Draws of var_to_pwcgc under no causality, by permuting blocks.
    %   draws = permtest_tsdata_to_pwcgc(X, p, bsize, nsamps, regmode) is [replicate, target,
    %   source]: nsamps fits of order p, each with blocks of bsize samples (p by default) of the
    %   source in random order. The draws follow the seed of rng. A further acmaxlags and acdectol
    %   are always met, because nothing is truncated. The fits are OLS for either regmode.
    %
    %   Example:
    %     draws = permtest_tsdata_to_pwcgc(randn(3, 300), 2, [], 100);
    draws = permuted_gc(X, {}, p, {}, bsize, nsamps, varargin{:});
end
