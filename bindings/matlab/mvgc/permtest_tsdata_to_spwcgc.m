function draws = permtest_tsdata_to_spwcgc(X, p, fres, bsize, nsamps, varargin)
    % PERMTEST_TSDATA_TO_SPWCGC  Draws of var_to_spwcgc under no causality, by permuting blocks.
    %   draws = permtest_tsdata_to_spwcgc(X, p, fres, bsize, nsamps, regmode) is [replicate, target,
    %   source, frequency]: nsamps fits of order p, each with blocks of bsize samples (p by default)
    %   of the source in random order. The draws follow the seed of rng. A further acmaxlags and
    %   acdectol are always met, because nothing is truncated.
    %
    %   Example:
    %     draws = permtest_tsdata_to_spwcgc(randn(3, 300), 2, 16, [], 100);
    draws = permuted_gc(X, {}, p, {fres}, bsize, nsamps, varargin{:});
end
