function [coefficients, variances] = var_extended(model, varargin)
    % VAR_EXTENDED The form of a model that has zero-lag effects and independent noises.
    %   [B, VARIANCES] = vargc.var_extended(MODEL, ZERO_LAG_ORDER) gives B0 to Bp as
    %   target x source x (p + 1). In ZERO_LAG_ORDER, which lists all channels, each may
    %   depend at lag 0 on those before it. By default it is the model's own.
    %
    %   Reference: Erla et al. (2009).
    %
    %   Example:
    %     [b, variances] = vargc.var_extended(vargc.var_example(), {'RESP', 'SAP', 'RR'});
    %     zero_lag = b(:, :, 1)
    %
    %   See also vargc.var_from_extended.
    [coefficients, variances] = vargc_mex('var_extended', 'model zero_lag_order?', 'coefficients variances', ...
                                          model, varargin{:});
end
