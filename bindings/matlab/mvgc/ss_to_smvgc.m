function f = ss_to_smvgc(A, C, K, V, x, y, fres)
    % SS_TO_SMVGC  Spectral Granger causality from channels y to x, from a state-space model.
    %   f = ss_to_smvgc(A, C, K, V, x, y, fres) is conditioned on the other channels. The
    %   frequencies are those of sfreqs(fres).
    %
    %   Example:
    %     [A, C, K] = iss_rand(4, 6, 0.8);
    %     f = ss_to_smvgc(A, C, K, eye(4), 1, 2, 16);
    f = link_gc(@() as_state_space(A, C, K, V), size(C, 1), x, y, fres);
end
