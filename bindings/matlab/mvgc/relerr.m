function gap = relerr(X, Y, varargin)
    % RELERR  The norm of the difference of two arrays, over 1 plus the mean of their norms.
    %   gap = relerr(X, Y, p) takes the p-norm of all entries; the 1-norm by default.
    %
    %   Example:
    %     gap = relerr([1 2], [1 2.1]);
    p = with_defaults(varargin, 1);
    gap = norm(X(:) - Y(:), p) / (1 + (norm(X(:), p) + norm(Y(:), p)) / 2);
end
