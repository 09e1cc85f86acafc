function stat = var_to_pwcgc_tstat(X, V, p, regmode, tstat)
    % VAR_TO_PWCGC_TSTAT  The statistics that test Granger causality between all pairs.
    %   stat = var_to_pwcgc_tstat(X, V, p, regmode, tstat) is var_to_mvgc_tstat of each
    %   [target, source], with NaN on the diagonal.
    %
    %   Example:
    %     stat = var_to_pwcgc_tstat(randn(3, 500), [], 2, 'OLS', 'F');
    field = statistic_field(tstat);
    stat = or_nan(@() refitted(field, X, V, p, regmode), [1 1] * size(X, 1));
end
