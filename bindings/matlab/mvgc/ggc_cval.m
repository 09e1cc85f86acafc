function critical = ggc_cval(tstat, alpha, varargin)
    % GGC_CVAL  The critical values of the statistic of var_to_cggc_tstat.
    %   critical = ggc_cval('F', alpha, nx, nz, p, m, N), as in ggc_pval.
    %
    %   Example:
    %     critical = ggc_cval('F', 0.05, 3, 1, 2, 1000, 1);
    law = within_group_law('critical', tstat, varargin{:});
    critical = law(alpha);
end
