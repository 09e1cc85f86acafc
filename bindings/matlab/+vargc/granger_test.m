function result = granger_test(x, varargin)
    % GRANGER_TEST Test GC against zero, in time or in frequency, with no surrogates.
    %   RESULT = vargc.granger_test(X) compares nested regressions. It has statistic, p_value, df1,
    %   df2 and orders, each target x source, and the order. df2 is Inf where the statistic is chi-squared.
    %   RESULT = vargc.granger_test(X, 'freqs', FREQS) or (X, 'bands', BANDS) tests at each. RESULT
    %   then also has value, the GC that was tested, and debiased, that less its mean with no link.
    %   The null hypothesis is still no link at any frequency: a band chooses where the test has
    %   power, and a rejection does not show that the link lies in it.
    %
    %   Options:
    %     test        'f' (the default; Rao's F for several targets), 'lr' (likelihood ratio),
    %                 'f_trace' (on summed variances, as in MVGC2), 'wald', or 'robust' (HC3), which
    %                 holds when the variance changes in time
    %     intercept   true gives the regressions a constant
    %     extra_lags  fitted but not tested, for unit roots (Toda and Yamamoto 1995)
    %     anywhere    true adds p_anywhere, one p-value for all the frequencies or bands of a link
    %     measure     'gc'; in time also 'instantaneous' or 'igc'
    %   and the links, the order and those of samples; see vargc.options('granger_test').
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 1000, 'seed', 1);
    %     test = vargc.granger_test(x, 'order', 2);
    %     significant = vargc.adjust_p(test.p_value, 'fdr') < 0.05
    %     vargc.plot_spectra(vargc.granger_test(x, 'order', 2, 'freqs', 0:0.01:0.5));
    %
    %   See also vargc.adjust_p, vargc.granger_pairs, vargc.granger_surrogate, vargc.plot_matrix.
    result = vargc_mex('granger_test', 'x', '', x, varargin{:});
end
