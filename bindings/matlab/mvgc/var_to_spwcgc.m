function f = var_to_spwcgc(A, V, fres)
    % VAR_TO_SPWCGC  Spectral Granger causality between all pairs, each given the other channels.
    %   f = var_to_spwcgc(A, V, fres) is [target, source, frequency], at the fres + 1 frequencies
    %   of sfreqs, with NaN on the diagonal.
    %
    %   Example:
    %     f = var_to_spwcgc([0.5 0; 0.4 0.3], eye(2), 128);
    f = pairs_gc(@() as_model(A, V), size(A, 1), fres);
end
