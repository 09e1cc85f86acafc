function f = var_to_sgwcgc(A, V, groups, fres)
    % VAR_TO_SGWCGC  Spectral Granger causality between all pairs of groups, from a VAR.
    %   f = var_to_sgwcgc(A, V, groups, fres) is [target, source, frequency], given all other
    %   channels. groups is a cell array of lists of channels. The frequencies are those of
    %   sfreqs(fres).
    %
    %   Example:
    %     f = var_to_sgwcgc(var_rand(4, 2, 0.8), eye(4), {[1 2], [3 4]}, 16);
    f = links_gc(@() as_model(A, V), size(A, 1), @(n) links_between(n, groups), numel(groups)^2, fres);
    f = as_group_matrix(f, groups);
end
