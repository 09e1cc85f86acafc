function F = var_to_cggc(A, V, x)
    % VAR_TO_CGGC  Granger causality within the channels x, from a VAR.
    %   F = var_to_cggc(A, V, x) is the sum, over x, of the causality to each from the rest of x,
    %   given all other channels.
    %
    %   Example:
    %     F = var_to_cggc(var_rand(4, 2, 0.8), eye(4), [1 2 3]);
    F = links_gc(@() as_model(A, V), size(A, 1), @(n) links_within(n, {x}), 1);
end
