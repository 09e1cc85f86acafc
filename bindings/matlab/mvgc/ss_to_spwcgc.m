function f = ss_to_spwcgc(A, C, K, V, fres)
    % SS_TO_SPWCGC  Spectral Granger causality between all pairs, from a state-space model.
    %   f = ss_to_spwcgc(A, C, K, V, fres) is [target, source, frequency], each pair given the other
    %   channels. The frequencies are those of sfreqs(fres).
    %
    %   Example:
    %     [A, C, K] = iss_rand(4, 6, 0.8);
    %     f = ss_to_spwcgc(A, C, K, eye(4), 16);
    f = pairs_gc(@() as_state_space(A, C, K, V), size(C, 1), fres);
end
