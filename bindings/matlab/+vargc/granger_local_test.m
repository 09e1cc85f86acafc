function [result, draws] = granger_local_test(x, varargin)
    % GRANGER_LOCAL_TEST Test local GC against surrogates.
    %   RESULT = vargc.granger_local_test(X, 'from', SOURCES, 'to', TARGETS) has the fields:
    %     observed, p_value, threshold   for the GC, then for the mean and the standard
    %                                    deviation of local GC within each window in turn
    %     lower, upper                   the surrogates' local values at alpha / 2 and 1 - alpha / 2
    %     local                          the values that were tested, as from vargc.granger_local
    %     windows, replicates, seed      to repeat the test
    %   [RESULT, DRAWS] = vargc.granger_local_test(...) also has a column for each surrogate.
    %
    %   Options:
    %     windows   a row [first last] of sample numbers for each; pooled over the trials
    %     map       true tests the average of vargc.granger_local_map
    %   and from, to, given, history, scale, and those of samples, of a fit and of
    %   resampling, in vargc.options. Reference: Stramaglia et al. (2021).
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 256, 'seed', 1);
    %     test = vargc.granger_local_test(x, 'from', 1, 'to', 3, 'order', 2, ...
    %                                     'windows', [1 128; 129 256], 'replicates', 99, 'seed', 2)
    %
    %   See also vargc.granger_local, vargc.plot_local.
    % The draws are kept only if they are asked for.
    if nargout > 1
        [result, draws] = vargc.internal.resampled('granger_local_test', x, varargin{:});
    else
        result = vargc.internal.resampled('granger_local_test', x, varargin{:});
    end
end
