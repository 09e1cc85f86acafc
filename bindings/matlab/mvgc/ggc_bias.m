function bias = ggc_bias(varargin)
    % GGC_BIAS  The mean of the statistic of var_to_cggc_tstat under no causality.
    %   bias = ggc_bias('F', nx, nz, p, m, N), as in ggc_pval.
    %
    %   Example:
    %     bias = ggc_bias('F', 3, 1, 2, 1000, 1);
    [df1, df2] = within_group_freedom(varargin{:});
    bias = df1 / (df2 - 2);
end
