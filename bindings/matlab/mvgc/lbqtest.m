function varargout = lbqtest(varargin)
    % LBQTEST  The multivariate Ljung-Box statistic of the residuals of an order-p fit.
    %   Q = lbqtest(E, p, lags) is a column, with the statistic over lags 1 to k in row k, and NaN
    %   up to row p. lbqtest(E, p, lags, true) gives it as a z-score.
    %
    %   Any other call, such as lbqtest(residuals, 'Lags', 10), goes to the function of this name
    %   in MATLAB's Econometrics Toolbox.
    %
    %   Example:
    %     Q = lbqtest(randn(3, 500), 2, 6);

    % In the Econometrics Toolbox, a third number is a significance level.
    if nargin >= 3 && nargout <= 1 && isnumeric(varargin{2}) && isscalar(varargin{3}) && ~(varargin{3} < 1)
        varargout = {statistics(varargin{:})};
        return
    end
    refuse = @() require(false, 'MVGC''s lbqtest takes the residuals, the order and the number of lags');
    [varargout{1:max(nargout, 1)}] = run_hidden('lbqtest', refuse, varargin{:});
end

function Q = statistics(E, p, lags, varargin)
    Q = or_nan(@() getfield(moments_of(E, lags, 'demean', 'none'), 'portmanteau'), [lags, 1]);
    free = portmanteau_freedom(size(E, 1), p, (1:numel(Q))');
    Q(isnan(free)) = NaN;
    if with_defaults(varargin, false)
        Q = (Q - free) ./ sqrt(2 * free);
    end
end
