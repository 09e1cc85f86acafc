function autocov = series_autocov(x, lags, varargin)
    % SERIES_AUTOCOV The sample autocovariances of a recording.
    %   G = vargc.series_autocov(X, LAGS) estimates G(:, :, k + 1) = E[x(t) x(t-k)'] for k = 0
    %   to LAGS. Each lag is divided by its own number of products less one.
    %
    %   Options: those of samples, in vargc.options.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     autocov = vargc.series_autocov(x, 5);
    %
    %   See also vargc.var_autocov, vargc.var_from_autocov.
    autocov = vargc_mex('series_autocov', 'x lags', 'values', x, lags, varargin{:});
end
