function model = as_state_space(A, C, K, V)
    % No covariance stands for the identity.
    require_result(C);
    if isempty(V)
        V = eye(size(C, 1));
    end
    require_result(V);
    model = library('ss_model', full(A), full(C), full(K), full(V));
end
