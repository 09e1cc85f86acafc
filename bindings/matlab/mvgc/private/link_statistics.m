function stat = link_statistics(X, V, make_links, count, p, regmode, tstat, arrange)
    % MVGC2's statistic for each result of make_links, as in links_gc. Where several links share a result,
    % their targets' variances add up.
    % arrange(n, x, y) gives the order in which MVGC fits the channels, by default targets_first.
    if nargin < 8
        arrange = @targets_first;
    end
    field = statistic_field(tstat);
    stat = or_nan(@() compute(X, V, make_links, count, p, regmode, field, arrange), [count, 1]);
end

function stat = compute(X, V, make_links, count, p, regmode, field, arrange)
    require_result(X);
    n = size(X, 1);
    if isempty(V)
        V = getfield(fitted_model(X, p, regmode), 'covariance');
        report_findings(X, p);
    end
    require_result(V);
    require(isequal(size(V), [n n]), 'the covariance must be %d x %d, to match the data', n, n);
    X = as_samples(X);
    [stat, weights] = deal(zeros(count, 1));
    for link = make_links(n)'
        [result, x, y] = link{:};
        kept = arrange(n, x, y);
        [~, targets] = ismember(x, kept);
        [~, sources] = ismember(y, kept);
        value = refitted(field, X(kept, :, :), V(kept, kept), p, regmode, targets, sources);
        stat(result) = stat(result) + trace(V(x, x)) * value;
        weights(result) = weights(result) + trace(V(x, x));
    end
    stat(weights > 0) = stat(weights > 0) ./ weights(weights > 0);
end
