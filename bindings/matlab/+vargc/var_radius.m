function [radius, zero_radius] = var_radius(model, varargin)
    % VAR_RADIUS The spectral radius of a model.
    %   RADIUS = vargc.var_radius(MODEL) is the largest modulus of its roots. The model is
    %   stable if that is below 1.
    %   [RADIUS, ZERO_RADIUS] = vargc.var_radius(MODEL) also gives that of A - K C for a
    %   state-space model, which is minimum phase if it is below 1.
    %
    %   Example:
    %     radius = vargc.var_radius(vargc.var_example())
    %
    %   See also vargc.var_check_stable.
    radius = vargc_mex('var_radius', 'model', 'radius', model, varargin{:});
    if nargout > 1
        zero_radius = vargc_mex('var_radius', 'model', 'radius', model, varargin{:}, 'zeros', true);
    end
end
