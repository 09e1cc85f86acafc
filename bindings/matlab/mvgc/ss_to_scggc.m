function f = ss_to_scggc(A, C, K, V, x, fres)
    % SS_TO_SCGGC  Spectral Granger causality within the channels x, from a state-space model.
    %   f = ss_to_scggc(A, C, K, V, x, fres) is the sum, over x, of the causality to each from the
    %   rest of x, given all other channels. It is a column. The frequencies are those of
    %   sfreqs(fres).
    %
    %   Example:
    %     [A, C, K] = iss_rand(4, 6, 0.8);
    %     f = ss_to_scggc(A, C, K, eye(4), [1 2 3], 16);
    f = links_gc(@() as_state_space(A, C, K, V), size(C, 1), @(n) links_within(n, {x}), 1, fres)';
end
