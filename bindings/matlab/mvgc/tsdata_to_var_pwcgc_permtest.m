function [F, pval, A, V] = tsdata_to_var_pwcgc_permtest(X, p, regmode, count, lags)
    % TSDATA_TO_VAR_PWCGC_PERMTEST  var_to_pwcgc of a fit, tested by rotating the source in time.
    %   [F, pval, A, V] = tsdata_to_var_pwcgc_permtest(X, p, regmode, count, lags) also
    %   gives the fit of tsdata_to_var. pval is the share of count refits that reach F, each with
    %   the source moved by tsdata_permute(X, lags). decorrlags suggests lags.
    %
    %   Example:
    %     X = var_to_tsdata([0.5 0; 0.4 0.3], eye(2), 300);
    %     [F, pval] = tsdata_to_var_pwcgc_permtest(X, 1, 'OLS', 10, 20);
    [A, V] = tsdata_to_var(X, p, regmode);
    [F, pval] = rotation_test(X, @(data) fitted_model(data, p, regmode), {}, count, lags);
end
