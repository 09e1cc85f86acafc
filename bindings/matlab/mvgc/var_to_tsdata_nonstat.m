function X = var_to_tsdata_nonstat(A, V, varargin)
    % VAR_TO_TSDATA_NONSTAT  Simulate a VAR model whose parameters change with time.
    %   X = var_to_tsdata_nonstat(A, V, N) takes A as [target, source, lag, time], and V as one
    %   covariance or one for each time. It gives N trials (1 by default), whose first p samples are
    %   only noise.
    %
    %   Example:
    %     X = var_to_tsdata_nonstat(reshape(linspace(0, 0.9, 200), 1, 1, 1, []), 1, 10);
    trials = with_defaults(varargin, 1);
    require_count(trials, 1, 'the number of trials');
    [n, ~, p, m] = size(A);
    require(size(A, 2) == n && size(V, 1) == n && any(size(V, 3) == [1 m]), ...
            'V must be one %d x %d covariance, or one for each of the %d times', n, n, m);
    roots = each_page(@(page) chol(getfield(as_model(zeros(n), page), 'covariance'), 'lower'), V);
    % Trials go second, so that one product serves them all.
    X = permute(randn(n, m, trials), [1 3 2]);
    for t = 1:m
        X(:, :, t) = roots(:, :, min(t, end)) * X(:, :, t);
        for lag = 1:p * (t > p)
            X(:, :, t) = X(:, :, t) + A(:, :, lag, t) * X(:, :, t - lag);
        end
    end
    X = permute(X, [1 3 2]);
end
