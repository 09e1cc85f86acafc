function A = var_decay(A, factor)
    % VAR_DECAY  Scale the coefficients of lag k by the k-th power of a factor, and so the spectral radius by it.
    %
    %   Example:
    %     A = var_decay(randn(3, 3, 2), 0.5);
    n = min(size(A, 1), size(A, 2));
    A(:) = reshape(A, n^2, []) .* factor.^(1:numel(A) / n^2);
end
