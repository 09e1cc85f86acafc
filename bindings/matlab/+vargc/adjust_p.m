function adjusted = adjust_p(p_values, varargin)
    % ADJUST_P Adjust p-values for multiple tests.
    %   Q = vargc.adjust_p(P, CORRECTION) has the shape of P. NaN stays NaN and is not counted.
    %   CORRECTION is 'none', 'bonferroni', 'sidak', 'holm' (the default),
    %   'fdr' (Benjamini and Hochberg 1995) or 'fdr_dependent' (Benjamini and Yekutieli 2001).
    %
    %   Example:
    %     adjusted = vargc.adjust_p([0.001 0.02 0.04 NaN], 'fdr')
    %
    %   See also vargc.granger_test.
    adjusted = vargc_mex('adjust_p', 'p correction?', 'values', p_values, varargin{:});
end
