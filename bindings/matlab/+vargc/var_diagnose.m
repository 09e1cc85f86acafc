function report = var_diagnose(model, x, varargin)
    % VAR_DIAGNOSE Check a model against a recording.
    %   REPORT = vargc.var_diagnose(MODEL, X) has the fields:
    %     text                   the findings in words, each with what to do
    %     spectral_radius        the model is stable if this is below 1
    %     condition              of the standardised samples and their lags
    %     r_squared, adjusted_r_squared, durbin_watson, durbin_watson_p   for each channel
    %     portmanteau            the test that the residuals are white: statistic, df, p_value
    %     consistency            how closely the model's correlations match the data's, up to 1
    %     lags                   the highest lag in those two
    %     zero_lag_correlation   of the residuals, and zero_lag_p, their p-values
    %     zero_lag               the test that all of those are zero: statistic, df, p_value
    %     outlier_channel, outlier_sample, outlier_trial   where each outlying residual is
    %     outlier_size           each of those in robust standard deviations, with its sign
    %     variance_p             for each channel, the test that its residuals' variance stays the same
    %     rank                   the channels less the combinations that hold only rounding errors
    %     drift                  for each channel, 0 for none, 1 for a trend, 2 for a unit root or steep trend
    %   Under a ridge penalty, the p-values but variance_p are NaN.
    %
    %   Options: whiteness_lags, outliers, outlier_limit, and those of samples but names, in vargc.options.
    %   Prepare X as for the fit.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     report = vargc.var_diagnose(vargc.var_fit(x, 2), x);
    %     disp(report.text)
    %
    %   See also vargc.var_fit, vargc.var_residuals.
    report = vargc_mex('var_diagnose', 'model x', '', model, x, varargin{:});
end
