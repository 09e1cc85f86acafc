function stat = var_to_cggc_tstat(X, V, x, p, regmode, tstat)
    % VAR_TO_CGGC_TSTAT  The statistic that tests what var_to_cggc measures.
    %   stat = var_to_cggc_tstat(X, V, x, p, regmode, tstat) takes its other arguments as
    %   var_to_mvgc_tstat does. The only test is 'F', and ggc_pval gives p-values.
    %
    %   Example:
    %     stat = var_to_cggc_tstat(randn(4, 500), [], [1 2 3], 2, 'OLS', 'F');
    require_f_test(tstat);
    stat = link_statistics(X, V, @(n) links_within(n, {x}), 1, p, regmode, tstat);
end
