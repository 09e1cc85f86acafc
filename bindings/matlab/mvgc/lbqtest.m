function Q = lbqtest(E, p, lags, varargin)
    % LBQTEST  The multivariate Ljung-Box statistic of the residuals of an order-p fit.
    %   Q = lbqtest(E, p, lags) is a column, with the statistic over lags 1 to k in row k, and NaN
    %   up to row p. lbqtest(E, p, lags, true) gives it as a z-score.
    %
    %   Example:
    %     Q = lbqtest(randn(3, 500), 2, 6);
    Q = or_nan(@() getfield(moments_of(E, lags, 'demean', 'none'), 'portmanteau'), [lags, 1]);
    free = portmanteau_freedom(size(E, 1), p, (1:numel(Q))');
    Q(isnan(free)) = NaN;
    if with_defaults(varargin, false)
        Q = (Q - free) ./ sqrt(2 * free);
    end
end
