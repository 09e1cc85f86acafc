function f = var_to_siogc(A, V, inout, fres)
    % VAR_TO_SIOGC  Spectral Granger causality between each channel and the rest, from a VAR.
    %   f = var_to_siogc(A, V, inout, fres) has a row for each channel, with the causality to it
    %   ('in') or from it ('out'). The frequencies are those of sfreqs(fres).
    %
    %   Example:
    %     f = var_to_siogc(var_rand(4, 2, 0.8), eye(4), 'in', 16);
    n = size(A, 1);
    f = links_gc(@() as_model(A, V), n, @(n) links_with_rest(n, num2cell(1:n), inout), n, fres);
end
