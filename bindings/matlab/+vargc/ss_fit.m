function model = ss_fit(x, varargin)
    % SS_FIT Fit a state-space model by canonical-correlation subspace identification.
    %   MODEL = vargc.ss_fit(X) chooses the size of the state as vargc.ss_order does.
    %   MODEL = vargc.ss_fit(X, STATES, HORIZON) gives either. MODEL is as for vargc.ss_model.
    %   Filtering, downsampling and noise add a moving average, which it holds and a VAR does not.
    %
    %   Options: states and horizon, the order whose double is the default horizon, and those of
    %   samples; see vargc.options('ss_fit'). Reference: Barnett and Seth (2015).
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example('toy'), 4000, 'seed', 1);
    %     gc = vargc.granger(vargc.ss_fit(filter([1 0.8], 1, x, [], 2), 'horizon', 12))
    %
    %   See also vargc.ss_order, vargc.var_fit.
    model = vargc_mex('ss_fit', 'x states? horizon?', '', x, varargin{:});
end
