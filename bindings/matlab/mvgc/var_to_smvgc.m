function f = var_to_smvgc(A, V, x, y, fres)
    % VAR_TO_SMVGC  Spectral Granger causality from channels y to channels x, given the rest.
    %   f = var_to_smvgc(A, V, x, y, fres) is a row, at the fres + 1 frequencies of sfreqs.
    %
    %   Example:
    %     f = var_to_smvgc([0.5 0; 0.4 0.3], eye(2), 2, 1, 128);
    f = link_gc(@() as_model(A, V), size(A, 1), x, y, fres);
end
