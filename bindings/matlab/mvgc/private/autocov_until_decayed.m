function G = autocov_until_decayed(model, most, varargin)
    % MVGC2's var_to_autocov.
    require_result(most);
    tolerance = with_defaults(varargin, eps);
    p = size(model.coefficients, 3);
    if most < p
        G = library('var_autocov', model, abs(most));
        return
    end
    q = [];
    lags = 0;
    while isempty(q)
        lags = min(most, max(4 * lags, p + 256));
        G = library('var_autocov', model, lags);
        spread = sqrt(diag(G(:, :, 1)));
        by_column = max(abs(G) ./ (spread * spread'), [], 1);
        % MVGC2 stops once any one column has decayed. The rest must at least be small.
        decayed = min(by_column, [], 2) <= tolerance & max(by_column, [], 2) <= sqrt(tolerance);
        q = max(p - 1, 0) + find(decayed(max(p, 1):end), 1) - 1;
        if isempty(q) && lags == most
            warn_of_truncation(most);
            q = most;
        end
    end
    G = G(:, :, 1:q + 1);
end
