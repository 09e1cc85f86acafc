function stat = var_to_iogc_tstat(X, V, inout, p, regmode, tstat)
    % VAR_TO_IOGC_TSTAT  The statistic that tests what var_to_iogc measures.
    %   stat = var_to_iogc_tstat(X, V, inout, p, regmode, tstat) takes its other arguments as
    %   var_to_mvgc_tstat does. mvgc_pval gives p-values.
    %
    %   Example:
    %     stat = var_to_iogc_tstat(randn(4, 500), [], 'in', 2, 'OLS', 'F');
    stat = link_statistics(X, V, @(n) links_with_rest(n, num2cell(1:n), inout), size(X, 1), p, regmode, tstat);
end
