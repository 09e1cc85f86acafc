function stat = var_to_gwiogc_tstat(X, V, groups, inout, p, regmode, tstat)
    % VAR_TO_GWIOGC_TSTAT  The statistic that tests what var_to_gwiogc measures.
    %   stat = var_to_gwiogc_tstat(X, V, groups, inout, p, regmode, tstat) takes its other arguments
    %   as var_to_mvgc_tstat does. mvgc_pval gives p-values.
    %
    %   Example:
    %     stat = var_to_gwiogc_tstat(randn(4, 500), [], {[1 2], [3 4]}, 'out', 2, 'OLS', 'F');
    stat = link_statistics(X, V, @(n) links_with_rest(n, groups, inout), numel(groups), p, regmode, tstat);
end
