function model = var_model(coefficients, covariance, varargin)
    % VAR_MODEL A model from given coefficients.
    %   MODEL = vargc.var_model(A, SIGMA) takes A as target x source x lag, so A(i, j, k) is
    %   the effect of channel j on channel i at lag k, and SIGMA as the covariance of the
    %   innovations, which must be positive definite. A = [] gives white noise.
    %
    %   Options:
    %     fs, names       as for samples, in vargc.options
    %     mean            one for each channel; without it, data are centred on their own
    %     observations    the number of samples that the model's fit predicted
    %     ridge           the penalty of that fit
    %     zero_lag_order  the default for measures that need one
    %
    %   Example:
    %     model = vargc.var_model([0.2 0.4; 0 0], diag([0.8 1]), 'names', {'x', 'y'});
    %     gc = vargc.granger(model, 'from', 'y', 'to', 'x')
    %
    %   See also vargc.var_fit, vargc.var_from_autocov, vargc.var_from_extended.
    model = vargc_mex('var_model', 'coefficients covariance', '', coefficients, covariance, varargin{:});
end
