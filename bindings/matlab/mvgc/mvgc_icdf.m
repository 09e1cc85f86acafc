function quantile = mvgc_icdf(varargin)
    % MVGC_ICDF  The quantile function of a test statistic under no causality, as in MVGC2.
    %   quantile = mvgc_icdf(tstat, nx, ny, nz, p, m, N) is a handle. mvgc_pval describes the
    %   arguments.
    %
    %   Example:
    %     quantile = mvgc_icdf('F', 1, 1, 1, 3, 1000, 1);
    quantile = statistic_law('quantile', varargin{:});
end
