function F = var_to_gwiogc(A, V, groups, inout)
    % VAR_TO_GWIOGC  Granger causality between each group and the rest, from a VAR.
    %   F = var_to_gwiogc(A, V, groups, inout) has a row for each group, with the causality to it
    %   ('in') or from it ('out').
    %
    %   Example:
    %     F = var_to_gwiogc(var_rand(4, 2, 0.8), eye(4), {[1 2], [3 4]}, 'out');
    F = links_gc(@() as_model(A, V), size(A, 1), @(n) links_with_rest(n, groups, inout), numel(groups));
end
