function result = granger_local_map(x, varargin)
    % GRANGER_LOCAL_MAP Local GC from one source to many targets, each from its own fit.
    %   RESULT = vargc.granger_local_map(X, 'from', SOURCES, 'to', TARGETS) fits just the sources,
    %   one target and any channels in 'given', for each target in turn. By default the targets
    %   are all other channels. RESULT has the fields:
    %     values      targets x time x trials, or a cell array if X is one
    %     average     the mean over the targets
    %     gc, orders  one for each target
    %
    %   Options: from, to, given, history, scale, and those of samples and of a fit, in vargc.options.
    %   Reference: Stramaglia et al. (2021).
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     map = vargc.granger_local_map(x, 'from', 1, 'to', 2:3, 'order', 4);
    %     gc = map.gc
    %
    %   See also vargc.granger_local, vargc.granger_local_test.
    result = vargc_mex('granger_local_map', 'x', '', x, varargin{:});
end
