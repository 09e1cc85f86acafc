function stat = var_to_mvgc_tstat(X, V, x, y, p, regmode, tstat)
    % VAR_TO_MVGC_TSTAT  The statistic that tests Granger causality from channels y to x.
    %   stat = var_to_mvgc_tstat(X, V, x, y, p, regmode, tstat) compares V, the residual covariance
    %   of the order-p fit to X, with that of a fit without y. An empty V is fitted here. tstat is
    %   'F' or 'LR'; mvgc_pval turns the result into a p-value.
    %
    %   Example:
    %     stat = var_to_mvgc_tstat(randn(3, 500), [], 1, [2 3], 2, 'OLS', 'F');
    stat = link_statistics(X, V, @(~) {1, x, y}, 1, p, regmode, tstat);
end
