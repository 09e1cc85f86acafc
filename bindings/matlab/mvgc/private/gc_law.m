function values = gc_law(what, at, true_gc, p, m, N, nx, ny, varargin)
    % A function of the distribution of estimated GC, from MVGC1's arguments, as a column.
    require(nargin >= 8, 'the distribution needs all of p, m, N, nx and ny');
    [nz, tstat] = with_defaults(varargin, 0, []);
    if is_failure(at, p) || (isscalar(true_gc) && isnan(true_gc))
        values = nan(numel(at), 1);
        return
    end
    test = 'lr';
    % Until October 2021, MVGC2 took these arguments too, but had only chi-squared.
    if ((isempty(tstat) && nx == 1) || (~isempty(tstat) && is_f_test(tstat))) && ~follows('2021')
        require(nx == 1, 'the F distribution holds for one target only; use ''chi2''');
        test = 'f';
    end
    law = @(at, truth) library('gc_distribution', at, N * (m - p), p, 'what', what, 'targets', nx, ...
                               'sources', ny, 'given', nz, 'true_gc', truth, 'test', test);
    if isscalar(true_gc)
        values = law(at(:), true_gc);
    else
        require(numel(true_gc) == numel(at), 'give one true GC, or one for each of the %d values', numel(at));
        known = ~isnan(true_gc(:));
        values = nan(size(known));
        values(known) = arrayfun(law, reshape(at(known), [], 1), reshape(true_gc(known), [], 1));
    end
end
