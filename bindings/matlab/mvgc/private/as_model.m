function model = as_model(A, V)
    % The coefficients of one channel may be a plain vector. No covariance stands for the identity.
    if isempty(V)
        require_result(A);
        V = eye(min(size(A, 1), size(A, 2)));
    end
    require_result(V);
    if isvector(A) && numel(V) == 1
        A = reshape(A, 1, 1, []);
    end
    if ~isempty(A)
        require_result(A);
    end
    model = library('var_model', full(A), full(V));
end
