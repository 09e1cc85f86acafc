function law = statistic_law(what, varargin)
    % A function of the null distribution of a test statistic, from MVGC2's arguments, as a handle.
    require(numel(varargin) == 7, 'the name of the test must be followed by nx, ny, nz, p, m and N');
    [tstat, nx, ny, nz, p, m, N] = varargin{:};
    possible_releases({'2'});
    tests = {'lr', 'f_trace'};
    as_f = is_f_test(tstat);
    on_gc_scale = @(at) library('gc_distribution', at, N * (m - p), p, 'what', what, 'targets', nx, ...
                                'sources', ny, 'given', nz, 'test', tests{1 + as_f});
    if is_failure(p)
        law = @(at) nan(size(at));
    elseif ~as_f
        law = on_gc_scale;
    elseif any(strcmp(what, {'critical', 'quantile'}))
        law = @(level) expm1(on_gc_scale(level));
    else
        law = @(stat) on_gc_scale(log1p(abs(stat)) .* sign(stat));
    end
end
