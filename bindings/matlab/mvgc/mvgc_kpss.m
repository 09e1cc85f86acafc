function [statistics, critical] = mvgc_kpss(X, alpha, varargin)
    % MVGC_KPSS  The KPSS test of each channel in each trial.
    %   [statistics, critical] = mvgc_kpss(X, alpha, lags) is [trial, channel]. A statistic above
    %   the critical value rejects stationarity about a straight line, at the level alpha: 0.01,
    %   0.05 or 0.1. lags is the square root of the length by default.
    %
    %   Example:
    %     [statistics, critical] = mvgc_kpss(randn(3, 500), 0.05);
    [statistics, critical] = stationarity(X, alpha, with_defaults(varargin, []), 'test', 'kpss', 'trend', 'linear');
end
