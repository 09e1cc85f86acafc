function result = var_order(x, varargin)
    % VAR_ORDER Information criteria for every model order up to a limit.
    %   RESULT = vargc.var_order(X) has the columns order (from 0), aic, bic, hqc and
    %   log_determinant (of the residual covariance), and the chosen orders as best.aic,
    %   best.bic and best.hqc. Orders that the data cannot support are NaN. The field curves
    %   has the four columns side by side.
    %   RESULT = vargc.var_order(X, MAX_ORDER) sets the limit.
    %
    %   Options: min_order, max_order, method and those of samples, in vargc.options.
    %   It warns when the best order lies on the edge of the range.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 1000, 'seed', 1);
    %     orders = vargc.var_order(x, 'max_order', 10);
    %     best = orders.best.bic
    %
    %   See also vargc.plot_order, vargc.var_fit.
    result = vargc_mex('var_order', 'x max_order?', '', x, varargin{:});
end
