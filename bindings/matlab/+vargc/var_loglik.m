function value = var_loglik(model)
    % VAR_LOGLIK The Gaussian log likelihood of a fit.
    %   VALUE = vargc.var_loglik(MODEL) needs a model that was fitted, or given its observations.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     value = vargc.var_loglik(vargc.var_fit(x, 2))
    %
    %   See also vargc.var_order.
    value = vargc_mex('var_loglik', 'model', 'log_likelihood', model);
end
