function x = var_filter(model, innovations, varargin)
    % VAR_FILTER Drive a model with given innovations.
    %   X = vargc.var_filter(MODEL, E) starts each trial of E, channels x time x trials,
    %   from rest, and has the same shape.
    %
    %   Example:
    %     impulse = [[1; 0; 0], zeros(3, 19)];
    %     response = vargc.var_filter(vargc.var_example(), impulse);
    %
    %   See also vargc.var_simulate, vargc.var_residuals.
    x = vargc_mex('var_filter', 'model innovations', 'samples', model, innovations, varargin{:});
end
