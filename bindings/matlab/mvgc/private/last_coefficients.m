function partial = last_coefficients(X, table, regmode)
    % The coefficients of the last lag of each order from 1 that the table has a fit for.
    partial = nan(size(X, 1), size(X, 1), numel(table.counted) - 1);
    for order = find(isfinite(table.log_determinant(2:end)))'
        A = or_nan(@() getfield(fitted_model(X, order, regmode), 'coefficients'), 1);
        partial(:, :, order) = A(:, :, end);
    end
end
