function G = tsdata_to_autocov(X, q, varargin)
    % TSDATA_TO_AUTOCOV  Sample autocovariances.
    %   G = tsdata_to_autocov(X, q) estimates E[x(t) x(t-k)'] about the overall mean, as G(:, :, k +
    %   1) for k = 0 to q. q may be either second output of var_to_autocov. G = tsdata_to_autocov(X,
    %   q, true) is MVGC2's debiased estimate: the raw products less the mean product of distinct
    %   samples.
    %
    %   Example:
    %     G = tsdata_to_autocov(randn(3, 500), 5);
    debias = with_defaults(varargin, false);
    if isstruct(q)
        q = q.aclags;
    end
    G = or_nan(@() estimate(as_samples(X), q, debias), [size(X, 1), size(X, 1), q + 1]);
end

function G = estimate(X, q, debias)
    require_result(X);
    [~, m, N] = size(X);
    require_count(q, 0, 'the number of lags');
    require(q < m - 1, 'lag %d needs more than the %d samples of a trial; ask for fewer', q, m);
    centring = {'overall', 'none'};
    G = library('series_autocov', X, q, 'demean', centring{1 + any(debias)});
    if debias
        products = reshape(N * (m - (0:q)), 1, 1, []);
        total = sum(double(X(:, :)), 2);
        G = G .* (1 - 1 ./ products) - (total * total' / (N * m - 1) - G(:, :, 1)) / (N * m);
    end
end
