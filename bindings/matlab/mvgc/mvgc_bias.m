function bias = mvgc_bias(tstat, nx, ny, nz, p, m, N)
    % MVGC_BIAS  The mean of a test statistic under no causality.
    %   mvgc_pval describes the arguments.
    %
    %   Example:
    %     bias = mvgc_bias('F', 1, 1, 1, 3, 1000, 1);
    divisor = N * (m - p);
    if is_f_test(tstat)
        divisor = nx * (divisor - p * (nx + ny + nz)) - 2;
    end
    bias = p * nx * ny / divisor;
end
