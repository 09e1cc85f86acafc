function [statistics, critical] = stationarity(X, alpha, lags, varargin)
    % vargc.stationarity_test as [trial, channel], with the critical value at the tabled level nearest alpha.
    require(isscalar(alpha) && alpha > 0 && alpha < 1, 'alpha must be one number between 0 and 1');
    [statistics, critical] = deal(nan(size(X, 3), size(X, 1)), NaN);
    result = or_nan(@() library('stationarity_test', as_samples(X), 'lags', lags, 'demean', 'none', varargin{:}), 1);
    if isstruct(result)
        statistics = result.statistic';
        [gap, nearest] = min(abs(result.levels - alpha));
        critical = result.critical(nearest);
        if gap > 0
            notify('vargc:mvgc:nearest_level', ...
                   sprintf('the critical value is for %g, the nearest level in the tables', result.levels(nearest)));
        end
    end
end
