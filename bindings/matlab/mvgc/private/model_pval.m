function pval = model_pval(A, V, channels, varargin)
    % The p-values of MVGC1's var_to_pwcgc, or over the link channels = {x, y}.
    [X, regmode, tstat] = with_defaults(varargin, [], [], 'F');
    n = size(A, 1);
    require(is_failure(A) || size(X, 1) == n, ...
            'p-values need the recording of %d channels that the model was fitted to', n);
    fields = {'lr_p_value', 'f_p_value'};
    field = fields{1 + is_f_test(tstat)};
    shape = [n, n].^isempty(channels);
    pval = nan(shape);
    if ~is_failure(A, V)
        pval = or_nan(@() refitted(field, X, V, size(A, 3), regmode, channels{:}), shape);
    end
end
