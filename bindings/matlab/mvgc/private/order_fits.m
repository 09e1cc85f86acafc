function table = order_fits(X, highest, regmode)
    % vargc.order_table, with NaN throughout if the data admit no fit.
    options = fit_options(regmode, true);
    require_count(highest, 1, 'the highest order');
    table = or_nan(@() compute(X, highest, options), 1);
    if ~isstruct(table)
        names = {'observations', 'counted', 'log_determinant', 'log_likelihood', 'aic', 'bic', 'p_value'};
        table = cell2struct(repmat({nan(highest + 1, 1)}, size(names)), names, 2);
        table.partial_correlations = [];
    end
end

function table = compute(X, highest, options)
    require_result(X);
    table = library('order_table', as_samples(X), 'max_order', highest, options{:});
end
