function model = var_example(name)
    % VAR_EXAMPLE The models that the papers simulate, to try things on.
    %   MODEL = vargc.var_example(NAME) has a sampling rate of 1. NAME is one of:
    %     'cardio'     the default: breathing, blood pressure and heart period, with rhythms at
    %                  0.3, 0.1 and 0.02 Hz and correlated innovations (Nuzzi et al. 2021)
    %     'directed1'  the same rhythms, with independent innovations (Nuzzi et al. 2020)
    %     'directed2'  as 'directed1', with zero-lag links from breathing
    %     'toy'        white noise y drives x, with a GC of log(1.2) (Stramaglia et al. 2021)
    %     'five'       five channels, whose two zero-lag links mislead PDC (Erla et al. 2009)
    %
    %   Example:
    %     gc = vargc.granger(vargc.var_example('toy'))
    %
    %   See also vargc.var_model, vargc.var_simulate.
    if nargin < 1
        name = [];
    end
    model = vargc_mex('var_example', '', '', 'name', name);
end
