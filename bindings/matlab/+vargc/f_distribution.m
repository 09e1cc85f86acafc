function results = f_distribution(values, df1, varargin)
    % F_DISTRIBUTION The F and chi-squared distributions.
    %   Y = vargc.f_distribution(VALUES, DF1, DF2) has the shape of VALUES. DF2 = Inf, the
    %   default, gives chi-squared with DF1 degrees of freedom. The option what is one of:
    %     'cdf'       the probability below a value; the default
    %     'survival'  the probability above it, accurate however small
    %     'quantile'  the value that has this probability below it
    %     'critical'  the value that has this probability above it
    %
    %   Options: what; df2; and noncentrality, 0 by default.
    %
    %   Example:
    %     p_value = vargc.f_distribution(4.2, 2, 500, 'what', 'survival')
    %
    %   See also vargc.gc_distribution, vargc.granger_test.
    results = vargc_mex('f_distribution', 'x df1 df2?', 'values', values, df1, varargin{:});
end
