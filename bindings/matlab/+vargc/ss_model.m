function model = ss_model(transition, observation, gain, covariance, varargin)
    % SS_MODEL A state-space model in innovations form, from given matrices.
    %   MODEL = vargc.ss_model(A, C, K, SIGMA) is z(t+1) = A z(t) + K e(t), x(t) = C z(t) + e(t),
    %   where e has the covariance SIGMA. MODEL is a plain struct with the fields transition,
    %   observation, gain and covariance, and the labels of vargc.var_fit. It serves wherever a
    %   model does: in measures, simulation, autocovariances and spectra. One that is unstable or
    %   not minimum phase can be inspected, but has no measures.
    %
    %   Options: those of vargc.var_model. Reference: Barnett and Seth (2015).
    %
    %   Example:
    %     model = vargc.ss_model([0.5 0.4; 0 0.3], eye(2), [0.8 0.4; 0 0.1], eye(2), 'names', {'x', 'y'});
    %     gc = vargc.granger(model)
    %
    %   See also vargc.ss_fit, vargc.ss_from_var, vargc.var_radius.
    model = vargc_mex('ss_model', 'transition observation gain covariance', '', ...
                      transition, observation, gain, covariance, varargin{:});
end
