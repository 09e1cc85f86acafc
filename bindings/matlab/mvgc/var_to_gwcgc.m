function F = var_to_gwcgc(A, V, groups)
    % VAR_TO_GWCGC  Granger causality between all pairs of groups, from a VAR.
    %   F = var_to_gwcgc(A, V, groups) is [target, source], given all other channels. groups is a
    %   cell array of lists of channels.
    %
    %   Example:
    %     F = var_to_gwcgc(var_rand(4, 2, 0.8), eye(4), {[1 2], [3 4]});
    F = links_gc(@() as_model(A, V), size(A, 1), @(n) links_between(n, groups), numel(groups)^2);
    F = as_group_matrix(F, groups);
end
