function F = ss_to_gwcgc(A, C, K, V, groups)
    % SS_TO_GWCGC  Granger causality between all pairs of groups, from a state-space model.
    %   F = ss_to_gwcgc(A, C, K, V, groups) is [target, source], given all other channels. groups is
    %   a cell array of lists of channels.
    %
    %   Example:
    %     [A, C, K] = iss_rand(4, 6, 0.8);
    %     F = ss_to_gwcgc(A, C, K, eye(4), {[1 2], [3 4]});
    F = links_gc(@() as_state_space(A, C, K, V), size(C, 1), @(n) links_between(n, groups), numel(groups)^2);
    F = as_group_matrix(F, groups);
end
