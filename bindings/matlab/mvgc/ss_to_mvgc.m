function F = ss_to_mvgc(A, C, K, V, x, y)
    % SS_TO_MVGC  Granger causality from channels y to x, from a state-space model.
    %   F = ss_to_mvgc(A, C, K, V, x, y) is conditioned on the other channels.
    %
    %   Example:
    %     [A, C, K] = iss_rand(4, 6, 0.8);
    %     F = ss_to_mvgc(A, C, K, eye(4), 1, 2);
    F = link_gc(@() as_state_space(A, C, K, V), size(C, 1), x, y);
end
