function [coefficients, covariance] = var_masked_fit(model, varargin)
    % VAR_MASKED_FIT Refit a model with some couplings cut.
    %   [B, COVARIANCE] = vargc.var_masked_fit(MODEL, CUT) solves the Yule-Walker equations
    %   with the couplings marked in CUT held at zero. CUT is target x source x lag, from
    %   lag 0, and its last slice stands for all later lags. B is target x source x (lags + 1),
    %   from lag 0. COVARIANCE is that of the residuals, and diagonal unless the solver is 'gls'.
    %
    %   Options: zero_lag_order, solver and lags, in vargc.options. Reference: Nuzzi et al. (2021).
    %
    %   Example:
    %     cut = false(3, 3, 2);
    %     cut(3, 2, 2) = true;
    %     [b, covariance] = vargc.var_masked_fit(vargc.var_example(), cut, 'lags', 30, 'solver', 'gls');
    %
    %   See also vargc.granger.
    [coefficients, covariance] = vargc_mex('var_masked_fit', 'model cut?', 'coefficients covariance', ...
                                           model, varargin{:});
end
