function draws = permtest_tsdata_to_mvgc(X, x, y, p, bsize, nsamps, varargin)
    % PERMTEST_TSDATA_TO_MVGC  Draws of var_to_mvgc under no causality, by permuting blocks.
    %   draws = permtest_tsdata_to_mvgc(X, x, y, p, bsize, nsamps, regmode) is a column: nsamps fits
    %   of order p, each with blocks of bsize samples (p by default) of the source in random order.
    %   The draws follow the seed of rng. A further acmaxlags and acdectol are always met, because
    %   nothing is truncated.
    %
    %   Example:
    %     draws = permtest_tsdata_to_mvgc(randn(3, 300), 1, [2 3], 2, [], 100);
    draws = permuted_gc(X, {x, y}, p, {}, bsize, nsamps, varargin{:});
end
