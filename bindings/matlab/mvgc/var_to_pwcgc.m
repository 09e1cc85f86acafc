function [F, pval] = var_to_pwcgc(A, V, varargin)
    % VAR_TO_PWCGC  Granger causality between all pairs, each given the other channels.
    %   F = var_to_pwcgc(A, V) is [target, source], with NaN on the diagonal. If the model has no
    %   GC, all of it is NaN and a warning says why.
    %   [F, pval] = var_to_pwcgc(A, V, X, regmode, tstat) also tests each pair on the data X that
    %   regmode fitted, by tstat = 'F' (the default) or 'LR'.
    %
    %   MVGC2 of 2021 has no tstat, and gives both tests as pval.FT and pval.LR. That of 2020 takes
    %   'single', 'dual' or 'both' before X, and gives fields such as pval.dual.F.pval.
    %
    %   Example:
    %     F = var_to_pwcgc([0.5 0; 0.4 0.3], eye(2));
    F = pairs_gc(@() as_model(A, V), size(A, 1));
    if nargout > 1
        pval = model_pval(A, V, {}, varargin{:});
    end
end
