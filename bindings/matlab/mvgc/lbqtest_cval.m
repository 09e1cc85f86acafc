function critical = lbqtest_cval(n, p, lags, alpha)
    % LBQTEST_CVAL  The critical values of lbqtest for n channels, in the shape of lags.
    %
    %   Example:
    %     critical = lbqtest_cval(3, 2, (1:6)', 0.05);
    critical = portmanteau_law('critical', alpha + zeros(size(lags)), n, p, lags);
end
