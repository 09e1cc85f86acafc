function var_check_stable(model, varargin)
    % VAR_CHECK_STABLE Raise an error if a model is unstable.
    %   vargc.var_check_stable(MODEL) raises vargc:unstable if MODEL is unstable, and warns
    %   with vargc:near_unit_root if it nearly is. It is far quicker than vargc.var_radius.
    %
    %   Example:
    %     vargc.var_check_stable(vargc.var_example());
    %
    %   See also vargc.var_radius.
    [~] = vargc_mex('var_check_stable', 'model', '', model, varargin{:});
end
