function r = helper_calls(release, inputs)
    % The helpers, the test models and the smaller statistics, as figure_calls makes the others.
    X = inputs.X;
    [A, V, E] = tsdata_to_var(X, 2, 'OLS');
    [r.var5, r.var9] = deal(var5_test(), var9_test());
    r.var9_sums = sum(r.var9 .* reshape(1:243, 9, 9, 3), 3) * (1:9)';
    [r.detrended, r.trend, polynomials, r.times] = mvdetrend(X, [1 2 0 3], sqrt(1:300));
    r.polynomials = [polynomials{:}];
    r.linear = mvdetrend(X(:, :, 1));
    r.differenced = mvdiff(X, [1 2 0 1]);
    r.scalars = [maxabs([NaN -3 2]), logdet(V), multiinfo(V), multiinfo(V, false, true), multiinfo(5, true)];
    r.answers = [isint([1 1.5]), isposdef(V), isposdef([1 2; 2 1])];
    r.partial = parcov(V, [1 4], [2 3]);
    r.decayed = var_decay(A, 0.5);
    [r.normal_A, r.normal_V] = var_normalise(A, V);
    r.correlation = cov2corr(V);
    [r.hours, r.minutes, r.seconds] = secs2hms(3725.5);
    r.lyapunov = dlyap_aitr(A(:, :, 1), V, [], 1e-13);
    system = {A(:, :, 1), A(1:2, :, 2), V, [2 0.3; 0.3 1], 0.1 * V(:, 1:2)};
    if release == 1
        [r.gain, r.innovations, ~, poles, r.riccati] = ss2iss(system{:});
        [r.reduced_gain, r.reduced] = var2riss(A, V, [3 4], [1 2]);
        [r.generated, r.generated_E] = genvar(A, E(:, 1:9, 1), 1);
        r.autocorrelation = cov2corr(tsdata_to_autocov(X, 2));
        [r.fft_complex, r.ifft_complex] = deal(bfft(A, 5), bifft(A, 5));
        r.areas = quads([0; 1; 3], [1 2; 2 2; 3 5]);
        [r.area, r.width] = quadsr([0; 1; 3], [1; 2; 5], [NaN 0.5 2 NaN]);
    else
        [r.gain, r.innovations, ~, poles, r.riccati] = mdare(system{:});
        r = second_release_calls(r, X, A, V, E);
    end
    r.poles = sort(abs(poles));
end

function r = second_release_calls(r, X, A, V, E)
    r.networks = [tnet5() * 2.^(0:4)'; tnet9() * 2.^(0:8)'];
    r.covariances = [tsdata_to_cov(X), tsdata_to_cov(X, false)];
    [r.rescaled, r.radius] = specnorm(A, -0.5);
    r.relative = [relerr([1 2], [3 5]), relerr([1 2], [3 5], 2)];
    [~, ~, r.correlation_pval] = cov2corr(V, 50);
    [r.student_A, r.student_V] = var_studentise(A, V);
    [r.companion, r.companion_noise] = var_companion(A, V);
    r.inverse_complex = var2itrfun(A, 8);
    [r.state_A, r.state_C, r.state_K, r.state_radius] = ar2iss(A);
    r.state_transfer_complex = ss2trfun(r.state_A, r.state_C, r.state_K, 8);
    r.spectrum_complex = trfun2cpsd(r.state_transfer_complex, V, 8, false);
    r.power = cpsd2apsd(r.spectrum_complex);
    r.only_power = trfun2cpsd(r.state_transfer_complex, V, 8, true);
    r.autocorrelation = autocov2autocorr(tsdata_to_autocov(X, 2));
    r.decay_rate = vardec(cat(3, A, A.^2), []);
    r.fres_error = var_check_fres(A, V, 4);
    r.filtered = mvfilter(0.5 * A, A, E(:, 1:9, 1));
    r.driven = arfilter(A, E(:, 1:9, 1));
    for mode = {'OLS', 'LWR'}
        outputs = cell(1, 5);
        [outputs{:}] = tsdata_to_varll(X, 3, mode{1}, true, false);
        r.(['varll_' mode{1}]) = cell2struct(outputs, {'L', 'k', 'm', 'partial', 'observations'}, 2);
    end
    [r.aic, r.bic, r.hqc] = infocrit([-3 -2], [3 12], [13 13]);
    r.corrected_aic = infocrit([-3 -2], [3 12], [13 13], true);
    r.portmanteau = lbqtest(E, 2, 6);
    r.portmanteau_z = lbqtest(X, 1, 4, true);
    r.portmanteau_critical = lbqtest_cval(4, 2, 1:6, 0.05);
    r.portmanteau_pval = lbqtest_pval([1; 20; 30; 40; 50], 4, 2, (1:5)');
    for debias = [false true]
        [skewness, kurtosis, both] = mardia(X, debias);
        r.(sprintf('mardia_%d', debias)) = [skewness, kurtosis, both];
    end
    [r.rank_z, r.rank_U] = mann_whitney(X(1, 1:40)', X(2, 1:55)');
    [r.group_z, r.group_U] = mann_whitney_group({X(1, 1:9), X(3, 1:7)}, {X(2, 1:8), X(4, 1:12)});
    r.shares = empcdf(X(:, :, 1)', [3 5 8]);
    for test = {'F', 'LR'}
        quantile = mvgc_icdf(test{1}, 2, 3, 1, 2, 300, 3);
        r.(['law_' test{1}]) = [quantile([0.1 0.95]), mvgc_bias(test{1}, 2, 3, 1, 2, 300, 3)];
    end
end
