function table = order_table(x, varargin)
    % ORDER_TABLE Order criteria on MVGC's scales.
    %   TABLE = vargc.order_table(X, MAX_ORDER) has a row for each order from 0, with NaN where it
    %   cannot be fitted: observations, counted (the samples that MVGC counts), log_determinant,
    %   log_likelihood, aic (corrected for small samples), bic, and the p_value of the last lag.
    %   Under LWR it also has partial_correlations, channels x channels x order. Unless the figures
    %   must match MVGC's, prefer vargc.var_order.
    %
    %   Options: max_order, method, convention and those of samples, in vargc.options.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     table = vargc.order_table(x, 6, 'convention', 'mvgc')
    table = vargc_mex('order_table', 'x max_order?', '', x, varargin{:});
end
