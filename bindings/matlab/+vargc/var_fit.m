function model = var_fit(x, varargin)
    % VAR_FIT Fit a vector autoregressive model to a recording.
    %   MODEL = vargc.var_fit(X) fits x(t) = A1 x(t-1) + ... + Ap x(t-p) + e(t) to X,
    %   which is channels x time x trials, or a cell array of channels x time trials.
    %   No lag reaches from one trial into the next.
    %   MODEL = vargc.var_fit(X, ORDER) gives the order, or the criterion that chooses it.
    %
    %   MODEL is a plain struct, which saves and loads:
    %     coefficients    target x source x lag
    %     covariance      of the innovations e(t), channels x channels
    %     mean            one for each channel
    %     fs, names       the sampling rate and the channel names
    %     observations    how many samples the fit predicted
    %     covariate_effects  channels x covariates
    %     kind, ridge, zero_lag_order, has_rate, fingerprint, format_version
    %
    %   Options: those of samples and of a fit, in vargc.options.
    %   Constant, collinear or too few samples are errors that name the cause. An unstable
    %   model is returned, and can be inspected, but has no measures.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 1000, 'seed', 1);
    %     model = vargc.var_fit(x, 'order', 'bic', 'names', {'RESP', 'SAP', 'RR'});
    %     gc = vargc.granger(model)
    %
    %   See also vargc.var_order, vargc.var_diagnose, vargc.granger.
    model = vargc_mex('var_fit', 'x order?', '', x, varargin{:});
end
