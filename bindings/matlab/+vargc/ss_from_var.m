function converted = ss_from_var(model)
    % SS_FROM_VAR The same process as a state-space model.
    %   CONVERTED = vargc.ss_from_var(MODEL) has the lags of the VAR as its state.
    %
    %   Example:
    %     model = vargc.ss_from_var(vargc.var_example());
    %     states = size(model.transition, 1)
    %
    %   See also vargc.ss_model.
    converted = vargc_mex('ss_from_var', 'model', '', model);
end
