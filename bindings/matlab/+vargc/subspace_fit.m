function fit = subspace_fit(x, past, future, varargin)
    % SUBSPACE_FIT Subspace identification with its workings, as in MVGC2.
    %   FIT = vargc.subspace_fit(X, PAST, FUTURE, STATES) correlates PAST samples before each moment
    %   with FUTURE samples from it on. FIT has the canonical correlations, and the criterion for 0
    %   states and up. Unless STATES is 0, the default, it has transition, observation, gain and
    %   covariance, which are not checked, and the states and innovations of all trials side by side.
    %   Unless the figures must match MVGC's, prefer vargc.ss_fit.
    %
    %   Options: those of samples, in vargc.options.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     fit = vargc.subspace_fit(x, 4, 4, 3);
    fit = vargc_mex('subspace_fit', 'x past future states?', '', x, past, future, varargin{:});
end
