function residuals = var_residuals(model, x, varargin)
    % VAR_RESIDUALS What a model fails to predict of a recording.
    %   E = vargc.var_residuals(MODEL, X) has the form of X, which may be the fitted data or
    %   new data. The first p samples of each trial, and after each gap, are NaN; a
    %   state-space model starts them from a state of zero instead.
    %
    %   Options: those of samples but names, in vargc.options. Prepare X as for the fit, with the
    %   same difference, season and covariates.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     residuals = vargc.var_residuals(vargc.var_fit(x, 2), x);
    %     covariance = cov(residuals(:, 3:end).')
    %
    %   See also vargc.var_diagnose.
    residuals = vargc_mex('var_residuals', 'model x', 'samples', model, x, varargin{:});
end
