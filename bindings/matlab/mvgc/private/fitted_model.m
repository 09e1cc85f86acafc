function model = fitted_model(X, p, regmode)
    % The fit behind tsdata_to_var.
    options = fit_options(regmode);
    require_result(X, p);
    require_count(p, 0, 'the order');
    require(p < size(X, 2), 'order %d needs more than the %d samples of a trial; lower it', p, size(X, 2));
    model = library('var_fit', as_samples(X), 'order', p, options{:});
end
