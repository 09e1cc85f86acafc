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
    if nargin < 1 || isempty(name)
        name = 'cardio';
    end
    if ~(ischar(name) && isrow(name)) && ~(isstring(name) && isscalar(name))
        error('vargc:invalid_argument', 'the name of the example must be text, such as ''cardio''');
    end
    cardiovascular = {'fs', 1, 'names', {'RESP', 'SAP', 'RR'}};
    directed = @(links) vargc.var_from_extended(cat(3, [[0; links], zeros(3, 2)], cardio_lags(0.2)), ...
                                                ones(1, 3), cardiovascular{:});
    switch char(name)
        case 'cardio'
            model = vargc.var_model(cardio_lags(0.3), [1, 0.8, 0.5; 0.8, 1, 0.3; 0.5, 0.3, 1], cardiovascular{:});
        case 'directed1'
            model = directed([0; 0]);
        case 'directed2'
            model = directed([1.5; 0.5]);
        case 'toy'
            model = vargc.var_model([0.2, 0.4; 0, 0], [0.8, 0; 0, 1], 'fs', 1, 'names', {'x', 'y'});
        case 'five'
            model = vargc.var_from_extended(five_lags(), ones(1, 5), 'fs', 1, ...
                                            'names', {'x1', 'x2', 'x3', 'x4', 'x5'});
        otherwise
            error('vargc:invalid_argument', ...
                  'unknown example "%s"; choose from cardio, directed1, directed2, toy, five', char(name));
    end
end

function lags = cardio_lags(resp_to_rr)
    radius = [0.9, 0.8, 0.55];
    rhythm = [0.3, 0.1, 0.02];
    lag1 = diag(2 * radius .* cos(2 * pi * rhythm)) + [0, 0, 0; 0.3, 0, 0; resp_to_rr, 0.25, 0];
    lag2 = diag(-radius.^2) + [0, 0, 0; -0.6, 0, 0; -0.4, -0.5, 0];
    lags = cat(3, lag1, lag2);
end

function lags = five_lags()
    % Rows are target, source, lag and value.
    entries = [1, 1, 1, 1.58; 1, 1, 2, -0.81; 2, 1, 0, 0.9; 2, 2, 2, -0.01; 2, 5, 3, -0.6
               3, 2, 1, 0.3; 3, 2, 2, 0.3; 3, 2, 3, 0.3; 3, 3, 1, 0.8; 3, 3, 2, -0.25
               4, 2, 0, 0.9; 4, 2, 1, -0.6; 4, 2, 3, 0.3
               5, 1, 2, 0.9; 5, 3, 3, 0.6; 5, 4, 1, -0.3; 5, 4, 2, -0.3];
    lags = accumarray(entries(:, 1:3) + [0, 0, 1], entries(:, 4), [5, 5, 4]);
end
