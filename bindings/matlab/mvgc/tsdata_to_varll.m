function [L, parameters, counted, partial, observations] = tsdata_to_varll(X, p, varargin)
    % TSDATA_TO_VARLL  The likelihood of a VAR at each order.
    %   [L, k, m, partial, observations] = tsdata_to_varll(X, p, regmode, pacf, verb) gives, for
    %   orders 0 to p, the log likelihood per sample and the counts of parameters and samples, as
    %   infocrit takes them. With pacf true, partial(:, :, k + 1) holds the partial correlations at
    %   lag k under LWR, or the last coefficients under OLS, and observations the samples behind
    %   them.
    %
    %   Example:
    %     [L, k, m] = tsdata_to_varll(randn(3, 500), 5, 'OLS');
    [regmode, pacf, ~] = with_defaults(varargin, [], nargout > 3, []);
    table = order_fits(X, p, regmode);
    n = size(X, 1);
    [L, parameters, counted] = deal(table.log_likelihood, n^2 * (0:p)', table.counted);
    [partial, observations] = deal([]);
    if pacf
        found = table.partial_correlations;
        if isempty(found)
            found = last_coefficients(X, table, regmode);
        end
        partial = cat(3, eye(n), found, nan(n, n, p - size(found, 3)));
        observations = table.observations;
    end
end
