function fitted = var_fitted(model, x, varargin)
    % VAR_FITTED What a model predicts of a recording, one step ahead.
    %   Y = vargc.var_fitted(MODEL, X) has the form of X, with NaN where vargc.var_residuals has it.
    %   With the residuals it adds up to X, or to what is left of X after any differencing,
    %   detrending or removal of the trials' means.
    %
    %   Options: as for vargc.var_residuals.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     fitted = vargc.var_fitted(vargc.var_fit(x, 2), x);
    %
    %   See also vargc.var_forecast, vargc.var_residuals.
    fitted = vargc_mex('var_fitted', 'model x', 'samples', model, x, varargin{:});
end
