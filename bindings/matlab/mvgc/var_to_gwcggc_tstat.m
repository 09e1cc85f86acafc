function stat = var_to_gwcggc_tstat(X, V, groups, p, regmode, tstat)
    % VAR_TO_GWCGGC_TSTAT  The statistic that tests what var_to_gwcggc measures.
    %   stat = var_to_gwcggc_tstat(X, V, groups, p, regmode, tstat) takes its other arguments as
    %   var_to_mvgc_tstat does. The only test is 'F', and ggc_pval gives p-values.
    %
    %   Example:
    %     stat = var_to_gwcggc_tstat(randn(4, 500), [], {[1 2], [3 4]}, 2, 'OLS', 'F');
    require_f_test(tstat);
    stat = link_statistics(X, V, @(n) links_within(n, groups), numel(groups), p, regmode, tstat);
end
