function model = var_from_extended(coefficients, variances, varargin)
    % VAR_FROM_EXTENDED A model from one with zero-lag effects.
    %   MODEL = vargc.var_from_extended(B, VARIANCES) takes x(t) = B0 x(t) + ... + Bp x(t-p) + w(t),
    %   with B as target x source x (p + 1) and independent noises w of these VARIANCES.
    %   B0 must have no cycle. MODEL keeps a zero-lag order that B0 follows.
    %
    %   Options: those of vargc.var_model. Reference: Erla et al. (2009).
    %
    %   Example:
    %     b = cat(3, [0 0; 0.9 0], [0.5 0; 0 0.3]);
    %     model = vargc.var_from_extended(b, [1 1]);
    %     influence = vargc.granger(model, 'measure', 'extended')
    %
    %   See also vargc.var_extended, vargc.var_model.
    model = vargc_mex('var_from_extended', 'coefficients variances', '', coefficients, variances, varargin{:});
end
