function S = cpsd_xform(S, A, V)
    % CPSD_XFORM  The cross-spectrum after the first channels are replaced by their residuals.
    %   S = cpsd_xform(S, A, V), where A and V are the VAR that S implies for its first size(A, 1)
    %   channels. So those residuals are white, with the covariance V.
    %
    %   Example:
    %     S = cpsd_xform(var_to_cpsd([0.5 0; 0.4 0.3], eye(2), 64), 0.5, 1);
    if is_failure(S, A, V)
        S(:) = NaN;
        return
    end
    first = 1:size(A, 1);
    whitening = var2itrfun(A, size(S, 3) - 1);
    for k = 1:size(S, 3)
        S(first, :, k) = whitening(:, :, k) * S(first, :, k);
        S(:, first, k) = S(:, first, k) * whitening(:, :, k)';
        S(first, first, k) = V;
    end
end
