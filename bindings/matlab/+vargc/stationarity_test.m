function result = stationarity_test(x, varargin)
    % STATIONARITY_TEST Test each channel for a unit root, or for stationarity.
    %   RESULT = vargc.stationarity_test(X, TEST)
    %   Each trial is tested on its own. The augmented Dickey-Fuller test rejects a unit root if its
    %   statistic lies below the critical value (Said and Dickey 1984; MacKinnon 2010). The KPSS test
    %   rejects stationarity if its statistic lies above it (Kwiatkowski et al. 1992). Fits make their own
    %   checks for drift.
    %
    %   Arguments:
    %     x     The samples: channels x time x trials, a cell array of trials, or a structure of FieldTrip
    %           or EEGLAB.
    %     test  'adf' or 'kpss'. Default: adf.
    %
    %   Options, as name, value:
    %     trend  What a stationary channel may lie about: 'constant' or 'linear', and for ADF also
    %            'quadratic' or 'none'. For 'none', set demean to 'none' too. Default: constant.
    %     lags   The lagged differences of ADF, or the lags of KPSS's long-run variance. By default the
    %            square root of the length of the shortest trial.
    %
    %   vargc.options('stationarity_test') describes all its options.
    %
    %   RESULT has these fields, where they apply:
    %     statistic  The statistic, as [channel, trial].
    %     levels     The significance levels 0.01, 0.05 and 0.1.
    %     critical   The critical value at each, for the shortest trial.
    %     lags       The lags that were used.
    %
    %   Example:
    %     x = [randn(1, 500); cumsum(randn(1, 500))];
    %     adf = vargc.stationarity_test(x, 'adf', 'lags', 4);
    %     is_stationary = adf.statistic < adf.critical(adf.levels == 0.05)

    % vargc.internal.generate writes this file from the library, and keeps the example as it is.
    signature = 'x test?';
    result = vargc_mex('stationarity_test', signature, '', x, varargin{:});
end
