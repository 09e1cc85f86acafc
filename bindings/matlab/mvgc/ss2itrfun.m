function J = ss2itrfun(A, C, K, fres)
    % SS2ITRFUN  The inverse of the transfer function of a state-space model, at the frequencies of sfreqs.
    %
    %   Example:
    %     J = ss2itrfun(0.9, 1, 0.2, 128);
    J = ss2trfun(A - K * C, -C, K, fres);
end
