function [values, gc] = granger_local(model, x, varargin)
    % GRANGER_LOCAL Granger causality at each sample.
    %   [L, GC] = vargc.granger_local(MODEL, X, 'from', SOURCES, 'to', TARGETS) gives
    %   L(t) = log(s'^2 / s^2) + e'(t)^2 / s'^2 - e(t)^2 / s^2, where e and e' are the target's
    %   residuals with and without the sources, and s and s' their standard deviations.
    %   L is 1 x time x trials, or a cell array if X is one. Its first p samples in each trial
    %   are NaN. GC is what L averages to under MODEL. X may be the fitted data or new data.
    %
    %   Options: from, to, given, history, scale, and those of samples but names, in vargc.options.
    %   Reference: Stramaglia et al. (2021).
    %
    %   Example:
    %     model = vargc.var_example();
    %     x = vargc.var_simulate(model, 5000, 'seed', 1);
    %     [local, gc] = vargc.granger_local(model, x, 'from', 'RESP', 'to', 'RR');
    %     close_to_each_other = [mean(local(3:end)), gc]
    %
    %   See also vargc.granger_local_test, vargc.granger_local_map, vargc.local_stream, vargc.plot_local.
    [values, gc] = vargc_mex('granger_local', 'model x', 'values gc', model, x, varargin{:});
end
