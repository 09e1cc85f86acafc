function X = from_given_start(model, E)
    % Drives a model with the innovations E, whose first p columns are taken as the first samples
    % themselves.
    A = model.coefficients;
    for t = min(size(A, 3), size(E, 2)):-1:2
        E(:, t) = E(:, t) - reshape(A(:, :, 1:t - 1), size(A, 1), []) * reshape(E(:, t - 1:-1:1), [], 1);
    end
    X = library('var_filter', model, E);
end
