function [A, V] = autocov_to_var(G)
    % AUTOCOV_TO_VAR  The VAR model that has given autocovariances.
    %   [A, V] = autocov_to_var(G) solves the Yule-Walker equations, with as many lags as G has.
    %   Trailing coefficients that are only rounding errors are exactly 0. If no process has these
    %   autocovariances, the result is NaN and a warning says so.
    %
    %   Example:
    %     [A, V] = autocov_to_var(tsdata_to_autocov(randn(3, 500), 2));
    n = size(G, 1);
    A = nan(n, n, size(G, 3) - 1);
    V = nan(n);
    model = or_nan(@() autocov_model(G), 1);
    if isstruct(model)
        A(:) = 0;
        A(:, :, 1:size(model.coefficients, 3)) = model.coefficients;
        V = model.covariance;
    end
end
