function result = granger_windows(x, window, varargin)
    % GRANGER_WINDOWS Any measure over sliding windows.
    %   RESULT = vargc.granger_windows(X, WINDOW, STEP) fits and measures each WINDOW samples,
    %   STEP apart, pooled over the trials that have them. STEP is WINDOW by default.
    %   RESULT has the fields:
    %     values       target x source x frequency or band x window; NaN where a window failed
    %     orders       of each fit
    %     statuses     'ok', or the kind of error
    %     first, last  the sample numbers of each window
    %     times        their centres, in the unit of 1 / fs, with the first sample at 0
    %   Failed windows raise the warning vargc:part_failed, and an error if all fail.
    %
    %   Options: step, and those of samples, of a fit and of a measure, in vargc.options.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 1000, 'seed', 1);
    %     windows = vargc.granger_windows(x, 400, 200, 'order', 2, 'from', 1, 'to', 3);
    %     over_time = squeeze(windows.values)
    %
    %   See also vargc.var_stream, vargc.granger_local.
    result = vargc_mex('granger_windows', 'x window step?', '', x, window, varargin{:});
    result.orders(isnan(result.orders)) = 0;
end
