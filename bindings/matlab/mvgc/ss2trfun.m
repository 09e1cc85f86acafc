function H = ss2trfun(A, C, K, fres)
    % SS2TRFUN  The transfer function of a state-space model, at the frequencies of sfreqs.
    %
    %   Example:
    %     H = ss2trfun(0.9, 1, 0.2, 128);
    H = transfer_function(@() as_state_space(A, C, K, []), size(C, 1), fres);
end
