function [statistics, critical] = mvgc_adf(X, alpha, varargin)
    % MVGC_ADF  The augmented Dickey-Fuller test of each channel in each trial.
    %   [statistics, critical] = mvgc_adf(X, alpha, lags, degree) is [trial, channel]. A statistic
    %   below the critical value rejects a unit root at the level alpha: 0.01, 0.05 or 0.1. lags is
    %   the square root of the length by default. degree is that of the trend, from -1 for none to
    %   2, and 0 by default.
    %
    %   MVGC's regression leaves out the last sample, on which the test rests, so its values differ.
    %
    %   Example:
    %     [statistics, critical] = mvgc_adf(randn(3, 500), 0.05);
    [lags, degree] = with_defaults(varargin, [], 0);
    require(isscalar(degree) && any(degree == -1:2), 'the degree of the trend must be -1, 0, 1 or 2');
    trends = {'none', 'constant', 'linear', 'quadratic'};
    [statistics, critical] = stationarity(X, alpha, lags, 'test', 'adf', 'trend', trends{degree + 2});
end
