function autocov = var_autocov(model, lags, varargin)
    % VAR_AUTOCOV The autocovariances of a stable model.
    %   G = vargc.var_autocov(MODEL, LAGS) gives G(:, :, k + 1) = E[x(t) x(t-k)'] for k = 0 to LAGS.
    %
    %   Example:
    %     autocov = vargc.var_autocov(vargc.var_example(), 10);
    %     variances = diag(autocov(:, :, 1))
    %
    %   See also vargc.series_autocov, vargc.var_from_autocov.
    autocov = vargc_mex('var_autocov', 'model lags', 'values', model, lags, varargin{:});
end
