function pval = lbqtest_pval(Q, n, p, lags)
    % LBQTEST_PVAL  The p-values of lbqtest for n channels, where lags says how far each of Q goes.
    %
    %   Example:
    %     pval = lbqtest_pval(lbqtest(randn(3, 500), 2, 6), 3, 2, (1:6)');
    require(numel(Q) == numel(lags), 'give the number of lags of each statistic, such as (1:numel(Q))''');
    pval = portmanteau_law('survival', Q, n, p, lags);
end
