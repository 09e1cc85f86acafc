function result = compare_unpaired(first, second, varargin)
    % COMPARE_UNPAIRED Compare two groups of different subjects.
    %   RESULT = vargc.compare_unpaired(FIRST, SECOND, TEST) takes two arrays with the subjects along
    %   the last dimension, such as the values of two cohorts. A vector is one variable. TEST is
    %   'mann_whitney' (the default; exact below 50 in each group with no ties) or 'welch'.
    %   Tests are two-sided, and subjects with NaN are left out. For each variable, RESULT has:
    %     statistic                  U of the first group, or t
    %     p_value
    %     effect                     the rank-biserial correlation, or the standardised difference
    %     df                         of t
    %     first_count, second_count  the subjects that counted
    %   and test, the name of the test.
    %
    %   Example:
    %     patients = [0.20 0.22 0.30 0.31 0.21];
    %     controls = [0.32 0.25 0.42 0.38 0.29 0.35 0.40];
    %     result = vargc.compare_unpaired(patients, controls)
    %
    %   See also vargc.compare_paired, vargc.compare_clusters, vargc.granger_cohort.
    result = vargc_mex('compare_unpaired', 'first second test?', '', first, second, varargin{:});
end
