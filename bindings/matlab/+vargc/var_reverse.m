function reversed = var_reverse(model, varargin)
    % VAR_REVERSE The model of the same process with time running backward.
    %   REVERSED = vargc.var_reverse(MODEL) is a model of the same kind. A lagged influence turns
    %   round in it, and one that comes from mixed sources does not. The option direction of any
    %   measure makes that comparison in one call.
    %
    %   References: Haufe et al. (2013); Winkler et al. (2016).
    %
    %   Example:
    %     model = vargc.var_example('toy');
    %     backward = vargc.granger(vargc.var_reverse(model))
    %     guarded = vargc.granger(model, 'direction', 'net_difference')
    %
    %   See also vargc.granger, vargc.options.
    reversed = vargc_mex('var_reverse', 'model', '', model, varargin{:});
end
