function [df1, df2] = within_group_freedom(tstat, nx, nz, p, m, N)
    % The degrees of freedom of the statistic for causality within a group of nx channels, given nz more.
    require_f_test(tstat);
    df1 = p * nx * (nx - 1);
    df2 = nx * (N * (m - p) - p * (nx + nz));
end
