function forecast = var_forecast(model, x, varargin)
    % VAR_FORECAST Continue a recording past its end.
    %   FORECAST = vargc.var_forecast(MODEL, X, STEPS) continues each trial, in the terms of
    %   vargc.var_fitted. STEPS is 10 by default. FORECAST has the fields:
    %     values           channels x step x trials
    %     standard_errors  channels x step, with the coefficients taken as known
    %
    %   Options: steps; future_covariates, as covariates x step x trials, if the model has
    %   covariates other than a season; and those of vargc.var_residuals.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     forecast = vargc.var_forecast(vargc.var_fit(x, 2), x, 4)
    %
    %   See also vargc.var_fitted, vargc.var_simulate.
    forecast = vargc_mex('var_forecast', 'model x steps?', '', model, x, varargin{:});
    if iscell(forecast.values)
        forecast.values = cat(3, forecast.values{:});
    end
end
