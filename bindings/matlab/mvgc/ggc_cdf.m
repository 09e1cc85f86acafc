function cdf = ggc_cdf(varargin)
    % GGC_CDF  The null distribution function of the statistic of var_to_cggc_tstat.
    %   cdf = ggc_cdf('F', nx, nz, p, m, N), as in ggc_pval, is a handle.
    %
    %   Example:
    %     cdf = ggc_cdf('F', 3, 1, 2, 1000, 1);
    cdf = within_group_law('cdf', varargin{:});
end
