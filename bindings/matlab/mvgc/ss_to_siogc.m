function f = ss_to_siogc(A, C, K, V, inout, fres)
    % SS_TO_SIOGC  Spectral Granger causality between each channel and the rest, from a state-space model.
    %   f = ss_to_siogc(A, C, K, V, inout, fres) has a row for each channel, with the causality to
    %   it ('in') or from it ('out'). The frequencies are those of sfreqs(fres).
    %
    %   Example:
    %     [A, C, K] = iss_rand(4, 6, 0.8);
    %     f = ss_to_siogc(A, C, K, eye(4), 'in', 16);
    n = size(C, 1);
    f = links_gc(@() as_state_space(A, C, K, V), n, @(n) links_with_rest(n, num2cell(1:n), inout), n, fres);
end
