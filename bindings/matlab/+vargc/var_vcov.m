function result = var_vcov(x, varargin)
    % VAR_VCOV The coefficients of a least-squares fit, with their covariance.
    %   RESULT = vargc.var_vcov(X) or vargc.var_vcov(X, ORDER) has the fields:
    %     coefficients, standard_errors  target x source x lag
    %     residual_covariance            channels x channels, divided by df
    %     lag_precision                  the inverse of the lags' cross-products
    %     df, order
    %   The covariance of coefficients(:) is kron(lag_precision, residual_covariance).
    %
    %   Options: intercept, the order and those of samples; see vargc.options('var_vcov').
    %
    %   Example:
    %     result = vargc.var_vcov(vargc.var_simulate(vargc.var_example(), 500, 'seed', 1), 2);
    %     t_values = result.coefficients ./ result.standard_errors
    %
    %   See also vargc.var_fit, vargc.granger_test.
    result = vargc_mex('var_vcov', 'x order?', '', x, varargin{:});
end
