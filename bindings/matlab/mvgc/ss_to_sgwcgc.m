function f = ss_to_sgwcgc(A, C, K, V, groups, fres)
    % SS_TO_SGWCGC  Spectral Granger causality between all pairs of groups, from a state-space model.
    %   f = ss_to_sgwcgc(A, C, K, V, groups, fres) is [target, source, frequency], given all other
    %   channels. groups is a cell array of lists of channels. The frequencies are those of
    %   sfreqs(fres).
    %
    %   Example:
    %     [A, C, K] = iss_rand(4, 6, 0.8);
    %     f = ss_to_sgwcgc(A, C, K, eye(4), {[1 2], [3 4]}, 16);
    f = links_gc(@() as_state_space(A, C, K, V), size(C, 1), @(n) links_between(n, groups), numel(groups)^2, fres);
    f = as_group_matrix(f, groups);
end
