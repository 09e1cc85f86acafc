function F = ss_to_pwcgc(A, C, K, V)
    % SS_TO_PWCGC  Granger causality between all pairs, from a state-space model.
    %   F = ss_to_pwcgc(A, C, K, V) is [target, source], each pair given the other channels.
    %
    %   Example:
    %     [A, C, K] = iss_rand(4, 6, 0.8);
    %     F = ss_to_pwcgc(A, C, K, eye(4));
    F = pairs_gc(@() as_state_space(A, C, K, V), size(C, 1));
end
