function f = var_to_scggc(A, V, x, fres)
    % VAR_TO_SCGGC  Spectral Granger causality within the channels x, from a VAR.
    %   f = var_to_scggc(A, V, x, fres) is the sum, over x, of the causality to each from the rest
    %   of x, given all other channels. It is a column. The frequencies are those of sfreqs(fres).
    %
    %   Example:
    %     f = var_to_scggc(var_rand(4, 2, 0.8), eye(4), [1 2 3], 16);
    f = links_gc(@() as_model(A, V), size(A, 1), @(n) links_within(n, {x}), 1, fres)';
end
