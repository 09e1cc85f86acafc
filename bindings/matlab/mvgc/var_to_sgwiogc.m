function f = var_to_sgwiogc(A, V, groups, inout, fres)
    % VAR_TO_SGWIOGC  Spectral Granger causality between each group and the rest, from a VAR.
    %   f = var_to_sgwiogc(A, V, groups, inout, fres) has a row for each group, with the causality
    %   to it ('in') or from it ('out'). The frequencies are those of sfreqs(fres).
    %
    %   Example:
    %     f = var_to_sgwiogc(var_rand(4, 2, 0.8), eye(4), {[1 2], [3 4]}, 'out', 16);
    f = links_gc(@() as_model(A, V), size(A, 1), @(n) links_with_rest(n, groups, inout), numel(groups), fres);
end
