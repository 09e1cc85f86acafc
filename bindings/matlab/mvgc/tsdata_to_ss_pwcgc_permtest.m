function [F, pval, A, C, K, V] = tsdata_to_ss_pwcgc_permtest(X, pf, states, count, lags)
    % TSDATA_TO_SS_PWCGC_PERMTEST  ss_to_pwcgc of a fit, tested by rotating the source in time.
    %   [F, pval, A, C, K, V] = tsdata_to_ss_pwcgc_permtest(X, pf, states, count, lags) also
    %   gives the fit of tsdata_to_ss. pval is the share of count refits that reach F, each with
    %   the source moved by tsdata_permute(X, lags). decorrlags suggests lags.
    %
    %   Example:
    %     X = var_to_tsdata([0.5 0; 0.4 0.3], eye(2), 300);
    %     [F, pval] = tsdata_to_ss_pwcgc_permtest(X, 4, 2, 10, 20);
    [A, C, K, V] = tsdata_to_ss(X, pf, states);
    [F, pval] = rotation_test(X, @(data) subspace_model(data, pf, size(A, 1)), {}, count, lags);
end
