function F = autocov_gc(G, x, y)
    % GC in time from autocovariances, over one link or, without x and y, all pairs. With few lags, as
    % from tsdata_to_autocov, MVGC's value compares two regressions on just those lags. With many it tends
    % to the model's exact GC.
    n = size(G, 1);
    if nargin == 1
        F = or_nan(@() all_pairs(G, autocov_model(G)), [n, n]);
    else
        F = or_nan(@() one_link(G, autocov_model(G), x, y), 1);
    end
end

function F = all_pairs(G, model)
    if is_exact(G, model)
        F = measured(model, {});
        return
    end
    n = size(G, 1);
    F = nan(n);
    for source = find((1:n) & n > 1)
        kept = [1:source - 1, source + 1:n];
        reduced = autocov_model(G(kept, kept, :));
        F(kept, source) = log(diag(reduced.covariance) ./ diag(model.covariance(kept, kept)));
    end
end

function F = one_link(G, model, x, y)
    link = as_link(size(G, 1), x, y);
    if is_exact(G, model)
        F = measured(model, link);
        return
    end
    kept = setdiff(1:size(G, 1), y);
    reduced = autocov_model(G(kept, kept, :));
    places = ismember(kept, x);
    F = logdet(reduced.covariance(places, places)) - logdet(model.covariance(x, x));
end

function yes = is_exact(G, model)
    yes = size(G, 3) > 257 && size(model.coefficients, 3) <= 128;
end
