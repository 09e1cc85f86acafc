function result = refit_test(x, varargin)
    % REFIT_TEST Test GC by a separate fit without the sources, as MVGC does.
    %   RESULT = vargc.refit_test(X) has log_ratio, of the determinants of the residual covariances,
    %   trace_ratio, of their traces less one, and their lr_p_value and f_p_value. Each is target x
    %   source, or one number for a link, given all other channels. Unless the figures must match
    %   MVGC's, prefer vargc.granger_test.
    %
    %   Options: covariance, that of the full fit if you have it; reduced_order, of the fits without
    %   the sources; and from, to, order, method, convention and those of samples, in vargc.options.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     result = vargc.refit_test(x, 'order', 2, 'method', 'lwr')
    result = vargc_mex('refit_test', 'x from? to?', '', x, varargin{:});
end
