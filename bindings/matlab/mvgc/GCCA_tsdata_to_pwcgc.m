function [F, A, V, E] = GCCA_tsdata_to_pwcgc(X, p, varargin)
    % GCCA_TSDATA_TO_PWCGC  Granger causality between all pairs, by separate full and reduced fits.
    %   [F, A, V, E] = GCCA_tsdata_to_pwcgc(X, p, regmode) also gives the full fit, as tsdata_to_var
    %   does. p is the order, or the orders of the full and the reduced fits. Reduced fits of finite
    %   order overstate causality, which var_to_pwcgc does not.
    %
    %   Example:
    %     F = GCCA_tsdata_to_pwcgc(randn(3, 500), 2, 'OLS');
    regmode = with_defaults(varargin, []);
    if nargout > 3
        [A, V, E] = tsdata_to_var(X, p(1:min(1, end)), regmode);
    else
        [A, V] = tsdata_to_var(X, p(1:min(1, end)), regmode);
    end
    F = nan(size(X, 1));
    if ~is_failure(V)
        F = or_nan(@() refitted('log_ratio', X, V, p, regmode), size(F));
    end
end
