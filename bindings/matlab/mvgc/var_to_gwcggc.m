function F = var_to_gwcggc(A, V, groups)
    % VAR_TO_GWCGGC  Granger causality within each group, from a VAR.
    %   F = var_to_gwcggc(A, V, groups) has a row for each group, with what var_to_cggc gives for
    %   it.
    %
    %   Example:
    %     F = var_to_gwcggc(var_rand(4, 2, 0.8), eye(4), {[1 2], [3 4]});
    F = links_gc(@() as_model(A, V), size(A, 1), @(n) links_within(n, groups), numel(groups));
end
