function [companion, noise] = var_companion(A, V)
    % VAR_COMPANION  A VAR as one of order 1, whose channels are its last p frames.
    %
    %   Example:
    %     [companion, noise] = var_companion(randn(2, 2, 3), eye(2));
    [companion, ~, K] = ar2iss(A);
    if nargout > 1
        noise = K * V * K';
    end
end
