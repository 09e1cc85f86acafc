function values = refitted(field, X, V, p, regmode, x, y)
    % One field of vargc.refit_test, over one link or, without x and y, all pairs. p may hold a second
    % order, for the fits without the sources.
    options = fit_options(regmode);
    n = size(X, 1);
    require_result(X, p);
    require_count(p(1), 1, 'the order');
    if ~isempty(V)
        require_result(V);
        require(isequal(size(V), [n n]), 'the covariance must be %d x %d, to match the data', n, n);
    end
    if nargin > 5
        options = [options, as_link(n, x, y)];
    end
    result = library('refit_test', as_samples(X), 'order', p(1), 'reduced_order', p(end), 'covariance', V, options{:});
    values = result.(field);
    if isempty(V)
        report_findings(X, p(1));
    end
end
