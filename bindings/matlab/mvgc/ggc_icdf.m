function quantile = ggc_icdf(varargin)
    % GGC_ICDF  The null quantile function of the statistic of var_to_cggc_tstat.
    %   quantile = ggc_icdf('F', nx, nz, p, m, N), as in ggc_pval, is a handle.
    %
    %   Example:
    %     quantile = ggc_icdf('F', 3, 1, 2, 1000, 1);
    quantile = within_group_law('quantile', varargin{:});
end
