function result = ss_order(x, varargin)
    % SS_ORDER Choose the size of a state-space model's state.
    %   RESULT = vargc.ss_order(X) or vargc.ss_order(X, HORIZON) has the fields:
    %     states        the best number
    %     horizon       the samples of past and of future that were correlated
    %     correlations  the canonical ones of that past and future
    %     svc           the singular value criterion for 0 states, 1 state and so on
    %
    %   Options: as for vargc.ss_fit.
    %
    %   Example:
    %     result = vargc.ss_order(vargc.var_simulate(vargc.var_example('toy'), 4000, 'seed', 1));
    %     vargc.plot_order(result);
    %
    %   See also vargc.ss_fit, vargc.plot_order.
    result = vargc_mex('ss_order', 'x horizon?', '', x, varargin{:});
end
