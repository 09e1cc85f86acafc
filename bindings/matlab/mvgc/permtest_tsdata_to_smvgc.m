function draws = permtest_tsdata_to_smvgc(X, x, y, p, fres, bsize, nsamps, varargin)
    % PERMTEST_TSDATA_TO_SMVGC  Draws of var_to_smvgc under no causality, by permuting blocks.
    %   draws = permtest_tsdata_to_smvgc(X, x, y, p, fres, bsize, nsamps, regmode) is [replicate,
    %   frequency]: nsamps fits of order p, each with blocks of bsize samples (p by default) of the
    %   source in random order. The draws follow the seed of rng. A further acmaxlags and acdectol
    %   are always met, because nothing is truncated.
    %
    %   Example:
    %     draws = permtest_tsdata_to_smvgc(randn(3, 300), 1, [2 3], 2, 16, [], 100);
    draws = permuted_gc(X, {x, y}, p, {fres}, bsize, nsamps, varargin{:});
end
