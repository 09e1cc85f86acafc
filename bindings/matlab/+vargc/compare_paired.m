function result = compare_paired(first, second, varargin)
    % COMPARE_PAIRED Compare two conditions or measures across subjects.
    %   RESULT = vargc.compare_paired(FIRST, SECOND) takes two arrays of one size, with the subjects
    %   along the last dimension, such as the values of two cohorts. A vector is one variable.
    %   Tests are two-sided, and subjects with NaN are left out. For each variable, RESULT has:
    %     statistic  the rank sum of the positive FIRST - SECOND, or t
    %     p_value
    %     effect     Kendall's W, or the mean difference over its standard deviation
    %     pairs      the number of subjects that counted
    %   and test, the name of the test.
    %
    %   Options:
    %     test  'wilcoxon' (the default; exact below 50 pairs with no ties or zeros),
    %           'wilcoxon_exact' (exact given the ties) or 't'
    %
    %   Example:
    %     rest = [0.31 0.25 0.42 0.38 0.29 0.35 0.40];
    %     tilt = [0.20 0.22 0.30 0.31 0.30 0.21 0.24];
    %     result = vargc.compare_paired(rest, tilt)
    %
    %   See also vargc.granger_cohort, vargc.adjust_p.
    result = vargc_mex('compare_paired', 'first second test?', '', first, second, varargin{:});
end
