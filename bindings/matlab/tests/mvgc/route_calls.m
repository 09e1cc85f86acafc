function r = route_calls(release, inputs)
    % The spectral, state-space and group routines, as figure_calls makes the others.
    X = inputs.X;
    [A, V] = tsdata_to_var(X, 2, 'OLS');
    [S, H] = var_to_cpsd(A, V, 256);
    [r.autocov_complex, r.autocov_fres] = autocov_to_cpsd(tsdata_to_autocov(X, 5));
    r.fine_complex = autocov_to_cpsd(tsdata_to_autocov(X, 5), 16);
    [r.autocov, r.autocov_lags] = cpsd_to_autocov(S);
    r.few_lags = cpsd_to_autocov(S, 20);
    [r.factor_complex, r.factor_V] = cpsd_to_var(S);
    [r.coefficients, r.order] = trfun2var(H);
    r.transfer_complex = var2trfun(A, 8);
    if release == 1
        r = first_release_calls(r, X, A, V);
    else
        r = spectral_calls(r, X, S);
        r = state_space_calls(r, X);
        r = group_calls(r, X, A, V);
    end
end

function r = first_release_calls(r, X, A, V)
    r.welch_complex = tsdata_to_cpsd(X, 16);
    r.long_welch_complex = tsdata_to_cpsd(X, 16, 'WELCH', 50, 3);
    r.whole_welch_complex = tsdata_to_cpsd(X, 200, '');
    r.multitaper_complex = tsdata_to_cpsd(X, 32, 'MT');
    r.odd_multitaper_complex = tsdata_to_cpsd(X, 20, 'MT', 25, [], 2, 2);
    G = var_to_autocov(A, V, 8);
    [B, W] = autocov_to_var(G(1:2, 1:2, :));
    r.xform = autocov_xform(G, B, W);
    r.convolved = autocov_xform(G, B, W, false);
    r.xform_complex = cpsd_xform(var_to_cpsd(A, V, 16), B, W);
    for mode = {'OLS', 'LWR'}
        r.(['gcca_pairs_' mode{1}]) = GCCA_tsdata_to_pwcgc(X, 2, mode{1});
        r.(['gcca_orders_' mode{1}]) = GCCA_tsdata_to_pwcgc(X, [2 4], mode{1});
        r.(['gcca_link_' mode{1}]) = GCCA_tsdata_to_mvgc(X, [3 1], 2, [2 3], mode{1});
        r.(['gcca_spectrum_' mode{1}]) = GCCA_tsdata_to_smvgc(X, 2, [3 1 4], 2, 8, mode{1});
    end
    r.quantiles = mvgc_cdfi([0.1 0.9], 0.01, 2, 300, 3, 1, 1, 2);
    [r.aic, r.bic] = infocrit(-100, 3, 13);
end

function r = spectral_calls(r, X, S)
    counts = cell(1, 3);
    [r.welch_complex, r.welch_freqs, counts{:}] = tsdata_to_cpsd(X, 100, -4, 0.3, 64);
    r.welch_counts = [counts{:}];
    r.welch_power = tsdata_to_cpsd(X, [], 33, -7, 16, true);
    r.default_welch_complex = tsdata_to_cpsd(X);
    r.cpsd_mvgc = cpsd_to_mvgc(S, [3 1], 4, 1e-12, [], false);
    r.cpsd_pwcgc = cpsd_to_pwcgc(S, 1e-12, [], false);
    r.cpsd_smvgc = cpsd_to_smvgc(S, [3 1], 4, 1e-12, [], false);
    r.cpsd_spwcgc = cpsd_to_spwcgc(S, 1e-12, [], false);
end

function r = state_space_calls(r, X)
    [r.states, r.most_states] = tsdata_to_ssmo(X, [4 3], []);
    [A, C, K, V, Z, r.innovations] = tsdata_to_ss(X, [4 3], 7, []);
    % The sign of each state is arbitrary.
    [r.ss_A, r.ss_C, r.ss_K, r.ss_V, r.ss_Z] = deal(abs(A), abs(C), abs(K), V, abs(Z));
    r.chosen_transition = abs(tsdata_to_ss(X, 3, [], []));
    r.ss_info = ss_info(A, C, K, V, 0);
    [r.ss_cpsd_complex, r.ss_transfer_complex] = ss_to_cpsd(A, C, K, V, 8);
    r.ss_power = ss_to_cpsd(A, C, K, V, 8, true);
    r.ss_inverse_complex = ss2itrfun(A, C, K, 8);
    [r.ss_autocov, r.ss_lags] = ss_to_autocov(A, C, K, V, 1000, 1e-6);
    r.ss_exact_autocov = ss_to_autocov(A, C, K, V, -3);
    r.ss_covariance = ss_to_autocov(A, C, K, V, 0);
    r.ss_var = ss2var(A, C, K, 4);
    r.ss_vma = ss2vma(A, C, K, 4);
    r.ss_fres = ss2fres(A, C, K, V, [], [1e-7 2 12]);
    r.ss_fres_error = ss_check_fres(A, C, K, V, 4);
    groups = {[3 1], 2, 4};
    r.ss_mvgc = ss_to_mvgc(A, C, K, V, [3 1], 4);
    r.ss_pwcgc = ss_to_pwcgc(A, C, K, V);
    r.ss_gwcgc = ss_to_gwcgc(A, C, K, V, groups);
    r.ss_cggc = ss_to_cggc(A, C, K, V, [1 3 4]);
    r.ss_iogc = [ss_to_iogc(A, C, K, V, 'in'), ss_to_iogc(A, C, K, V, 'out')];
    r.ss_smvgc = ss_to_smvgc(A, C, K, V, [3 1], 4, 8);
    r.ss_spwcgc = ss_to_spwcgc(A, C, K, V, 4);
    r.ss_sgwcgc = ss_to_sgwcgc(A, C, K, V, groups, 4);
    r.ss_scggc = ss_to_scggc(A, C, K, V, [1 3 4], 4);
end

function r = group_calls(r, X, A, V)
    [groups, halves] = deal({[3 1], 2, 4}, {[1 3], [4 2]});
    [r.companion, r.companion_C, r.companion_K, r.companion_info] = var_to_ss(A, V, 0);
    r.gwcgc = var_to_gwcgc(A, V, groups);
    r.cggc = var_to_cggc(A, V, [1 3 4]);
    r.gwcggc = var_to_gwcggc(A, V, halves);
    r.gwiogc = [var_to_gwiogc(A, V, groups, 'in'), var_to_gwiogc(A, V, groups, 'out')];
    r.sgwcgc = var_to_sgwcgc(A, V, groups, 4);
    r.sgwcggc = var_to_sgwcggc(A, V, halves, 4);
    r.sgwiogc = var_to_sgwiogc(A, V, groups, 'out', 4);
    for mode = {'OLS', 'LWR'}
        r.(['cggc_tstat_' mode{1}]) = var_to_cggc_tstat(X, [], [4 1 3], 2, mode{1}, 'F');
        r.(['gwcggc_tstat_' mode{1}]) = var_to_gwcggc_tstat(X, [], halves, 2, mode{1}, 'F');
        for test = {'F', 'LR'}
            name = ['_tstat_' mode{1} '_' test{1}];
            r.(['gwcgc' name]) = var_to_gwcgc_tstat(X, [], groups, 2, mode{1}, test{1});
            r.(['gwiogc' name]) = [var_to_gwiogc_tstat(X, [], groups, 'in', 2, mode{1}, test{1}), ...
                                   var_to_gwiogc_tstat(X, [], groups, 'out', 2, mode{1}, test{1})];
        end
    end
    design = {3, 1, 2, 300, 3};
    [cdf, quantile] = deal(ggc_cdf('F', design{:}), ggc_icdf('F', design{:}));
    r.ggc_law = [ggc_pval(0.004, 'F', design{:}), cdf(0.004)];
    r.ggc_values = [ggc_bias('F', design{:}), ggc_cval('F', 0.05, design{:}), quantile(0.2)];
end
