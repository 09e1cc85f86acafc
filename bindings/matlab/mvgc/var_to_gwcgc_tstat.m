function stat = var_to_gwcgc_tstat(X, V, groups, p, regmode, tstat)
    % VAR_TO_GWCGC_TSTAT  The statistic that tests what var_to_gwcgc measures.
    %   stat = var_to_gwcgc_tstat(X, V, groups, p, regmode, tstat) takes its other arguments as
    %   var_to_mvgc_tstat does. mvgc_pval gives p-values.
    %
    %   Example:
    %     stat = var_to_gwcgc_tstat(randn(4, 500), [], {[1 2], [3 4]}, 2, 'OLS', 'F');
    stat = link_statistics(X, V, @(n) links_between(n, groups), numel(groups)^2, p, regmode, tstat, ...
                           @(n, ~, ~) 1:n);
    stat = as_group_matrix(stat, groups);
end
