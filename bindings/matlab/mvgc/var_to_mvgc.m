function [F, pval] = var_to_mvgc(A, V, x, y, varargin)
    % VAR_TO_MVGC  Granger causality from channels y to channels x, given the rest.
    %   F = var_to_mvgc(A, V, x, y) is the model's exact value, or NaN with a warning if it has none.
    %   [F, pval] = var_to_mvgc(A, V, x, y, X, regmode, tstat) also tests it on the data X that
    %   regmode fitted, by tstat = 'F' (the default) or 'LR'.
    %
    %   The test refits without y, so for one pair it agrees with var_to_pwcgc. MVGC1's does not.
    %   The forms of MVGC2 of 2020 and 2021 are as in var_to_pwcgc.
    %
    %   Example:
    %     F = var_to_mvgc([0.5 0; 0.4 0.3], eye(2), 2, 1);
    F = link_gc(@() as_model(A, V), size(A, 1), x, y);
    if nargout > 1
        pval = model_pval(A, V, {x, y}, varargin{:});
    end
end
