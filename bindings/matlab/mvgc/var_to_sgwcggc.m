function f = var_to_sgwcggc(A, V, groups, fres)
    % VAR_TO_SGWCGGC  Spectral Granger causality within each group, from a VAR.
    %   f = var_to_sgwcggc(A, V, groups, fres) has a row for each group, with what var_to_scggc
    %   gives for it. The frequencies are those of sfreqs(fres).
    %
    %   Example:
    %     f = var_to_sgwcggc(var_rand(4, 2, 0.8), eye(4), {[1 2], [3 4]}, 16);
    f = links_gc(@() as_model(A, V), size(A, 1), @(n) links_within(n, groups), numel(groups), fres);
end
