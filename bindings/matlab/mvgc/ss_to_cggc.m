function F = ss_to_cggc(A, C, K, V, x)
    % SS_TO_CGGC  Granger causality within the channels x, from a state-space model.
    %   F = ss_to_cggc(A, C, K, V, x) is the sum, over x, of the causality to each from the rest of
    %   x, given all other channels.
    %
    %   Example:
    %     [A, C, K] = iss_rand(4, 6, 0.8);
    %     F = ss_to_cggc(A, C, K, eye(4), [1 2 3]);
    F = links_gc(@() as_state_space(A, C, K, V), size(C, 1), @(n) links_within(n, {x}), 1);
end
