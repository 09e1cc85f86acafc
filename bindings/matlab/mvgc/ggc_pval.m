function pval = ggc_pval(stat, varargin)
    % GGC_PVAL  p-values for the statistic of var_to_cggc_tstat.
    %   pval = ggc_pval(stat, 'F', nx, nz, p, m, N) is for a group of nx channels among nz others,
    %   at order p, with m samples in each of N trials.
    %
    %   Example:
    %     pval = ggc_pval(0.01, 'F', 3, 1, 2, 1000, 1);
    law = within_group_law('survival', varargin{:});
    pval = law(stat);
end
