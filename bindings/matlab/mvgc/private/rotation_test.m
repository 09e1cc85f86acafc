function [F, pval] = rotation_test(X, make_model, channels, count, lags)
    % GC over the link channels = {x, y} or, for {}, all pairs, and the share of count refits with the
    % source moved by tsdata_permute that reach it.
    require_count(count, 1, 'the number of permutations');
    X = as_samples(X);
    n = size(X, 1);
    if ~isempty(channels)
        gc = @(data) link_gc(@() make_model(data), n, channels{:});
        F = gc(X);
        pval = share_reaching(F, gc, X, channels{2}, count, lags);
        return
    end
    gc = @(data) pairs_gc(@() make_model(data), n);
    F = gc(X);
    pval = nan(n);
    for source = 1:n
        shares = share_reaching(F, gc, X, source, count, lags);
        pval(:, source) = shares(:, source);
    end
end

function share = share_reaching(F, gc, X, sources, count, lags)
    % A refit that fails counts for neither side.
    [reached, fitted] = deal(zeros(size(F)));
    moved = X;
    for replicate = 1:count * ~is_failure(F)
        moved(sources, :, :) = tsdata_permute(X(sources, :, :), lags);
        draw = gc(moved);
        reached = reached + (draw >= F);
        fitted = fitted + ~isnan(draw);
    end
    share = reached ./ fitted;
end
