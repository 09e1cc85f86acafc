function tests = test_failures()
    % Failures arrive as MVGC's scripts look for them, and mistakes as errors that name the cure.
    tests = named({@bad_data_give_nan, @bad_models_give_nan, @info_reports_errors, @mistakes_are_errors, ...
                   @solver_options_are_ignored, @failures_travel, @each_kind_warns_once, @quiet_when_asked});
end

function bad_data_give_nan()
    X = randn(3, 200);
    cases = {[X; X(1, :) - X(2, :)], 'channel'; [X; ones(1, 200)], 'channel 4'; [X, [1; NaN; 1]], 'sample 201'};
    for k = 1:size(cases, 1)
        for mode = {'OLS', 'LWR'}
            A = expect_warning(@() tsdata_to_var(cases{k, 1}, 2, mode{1}), 'vargc:mvgc:failed', cases{k, 2});
            assert(isbad(A));
        end
    end
    X = cases{1, 1};
    all_nan(@() tsdata_to_infocrit(X, 3, [], false), [3 1], 'channel');
    all_nan(@() tsdata_to_varmo(X, 3, 'OLS'), [1 1], 'channel');
    all_nan(@() var_to_pwcgc_tstat(X, [], 2, 'OLS', 'F'), [4 4], 'channel');
    all_nan(@() permtest_tsdata_to_pwcgc(X, 2, [], 5), [5 4 4], 'channel');
    all_nan(@() bootstrap_tsdata_to_smvgc(X, 1, 2, 2, 8, 5), [5 9], 'channel');
end

function bad_models_give_nan()
    all_nan(@() var_to_pwcgc(1.1 * eye(2), eye(2)), [2 2], 'unstable');
    all_nan(@() var_to_spwcgc(1.1 * eye(2), eye(2), 4), [2 2 5], 'unstable');
    all_nan(@() var_to_mvgc(0.5 * eye(2), [1 2; 2 1], 1, 2), [1 1], 'positive definite');
    all_nan(@() var_to_smvgc(nan(2), eye(2), 1, 2, 4), [1 5], 'NaN');
    all_nan(@() var_to_cpsd(0.5 * eye(2), [1 2; 2 1], 4), [2 2 5], 'positive definite');
    impossible = cat(3, eye(2), 2 * eye(2));
    all_nan(@() autocov_to_var(impossible), [2 2], 'positive definite');
    all_nan(@() autocov_to_pwcgc(impossible), [2 2], 'positive definite');
    all_nan(@() autocov_to_smvgc(impossible, 1, 2), [1 3], 'positive definite');
end

function all_nan(call, shape, words)
    expect_close(expect_warning(call, 'vargc:mvgc:failed', words), nan(shape), 0);
end

function info_reports_errors()
    % Each row: A, V, then the error of var_to_autocov and the bits of var_info.
    cases = {1.1 * eye(2), eye(2), 1, 1
             eye(2), eye(2), 1, 2
             0.5 * eye(2), [1 0.5; 0 1], 2, 16
             0.5 * eye(2), [1 2; 2 1], 2, 32
             NaN, NaN, 1, 33
             1.1 * eye(2), [1 2; 2 1], 1, 33};
    for k = 1:size(cases, 1)
        [G, info] = var_to_autocov(cases{k, 1:2});
        assert(isempty(G) && info.error == cases{k, 3} && ~isempty(info.errmsg));
        info = var_info(cases{k, 1:2}, 2);
        assert(info.error == cases{k, 4} && ~isempty(info.errmsg));
    end
    assert(info.nerrors == 2);
    assert(~isempty(strfind(evalc('var_info(1.1, 1);'), 'ERROR: the model is explosive')));
    info = var_info(0.5 * eye(2), [100 50; 50 + 1e-13 100], 0);
    assert(info.error == 0);
end

function mistakes_are_errors()
    [A, V] = chain();
    X = randn(3, 100);
    cases = {@() tsdata_to_var(X, 2, 'QR'), 'OLS'
             @() tsdata_to_var(X, 100), 'lower it'
             @() tsdata_to_var(X, 1.5), 'whole number'
             @() tsdata_to_var(X, 2, 'OLS', 1), 'too many'
             @() tsdata_to_autocov(X, 99), 'fewer'
             @() var_to_mvgc(A, V, [1 2], 2), 'twice'
             @() var_to_smvgc(A, V, 1, 4, 8), '1 to 3'
             @() var_to_spwcgc(A, V, []), 'fres'
             @() var_to_pwcgc_tstat(X, eye(2), 2, 'OLS', 'F'), '3 x 3'
             @() var_to_pwcgc_tstat(X, [], 2, 'OLS', 'Wald'), 'LR'
             @() var_to_tsdata(A, V, 10, 1, 'steady'), 'stationary'
             @() var_to_autocov(A, V, 1), 'acmaxlags'
             @() mvgc_pval(0.1, 2, 100, 1, 2, 1, 0, 'F'), 'one target'
             @() mvgc_pval(0.1, 'F', 1, 1), 'nx, ny, nz'
             @() mvgc_cval(0.05, 2, 100), 'nx and ny'
             @() smvgc_to_mvgc(ones(9, 1)), 'as a row'
             @() empirical_confint(0.05, ones(1, 9)), 'two replicates'
             @() significance(0.1, 0.05, 'Tukey'), 'holm'
             @() significance(10, 0.05, 'FDR', 'nopv'), 'p-values themselves'
             @() smvgc_to_mvgc(ones(1, 9), [8 13]), 'Nyquist'
             @() bandlimit(ones(9, 1), 1, 100, [40 60]), '0 to 50'
             @() empirical_pval(ones(3), ones(3, 3, 10)), 'replicates first'
             @() whiteness(X, X(1:2, 3:end)), 'residuals'};
    for k = 1:size(cases, 1)
        expect_error(cases{k, 1}, 'vargc:invalid_argument', cases{k, 2});
    end
    expect_error(@() tsdata_to_var(X', 1), 'vargc:transposed', 'transpos');
    expect_error(@() var_to_tsdata(1.1, 1, 10), 'vargc:unstable', 'spectral radius');
end

function solver_options_are_ignored()
    [A, V] = chain();
    assert(isequal(var_to_autocov(A, V, [], 1e-8, true, 10, 1e-3), var_to_autocov(A, V)));
    S = var_to_cpsd(A, V, 128);
    expect_close(cpsd_to_pwcgc(S, 1e-3, 2, true), var_to_pwcgc(A, V), 1e-8);
end

function failures_travel()
    % Each routine gets what the one before it made of channels that repeat.
    X = randn(3, 200);
    X = X([1 2 3 1], :);
    for release = {'1.0', 1, 2}
        vargc_mvgc_release(release{1});
        results = expect_warning(@() after_a_failed_fit(X), 'vargc:mvgc:failed', 'NaN');
        passed = cellfun(@(result) isbad(result, false), results);
        assert(all(passed), 'results %s do not show the failure', mat2str(find(~passed)));
    end
end

function results = after_a_failed_fit(X)
    [~, ~, p] = tsdata_to_infocrit(X, 5, 'LWR', false);
    [A, V, E] = tsdata_to_var(X, p, 'LWR');
    [G, info] = var_to_autocov(A, V);
    [F, pval] = var_to_pwcgc(A, V, X, 'LWR');
    [~, link_pval] = var_to_mvgc(A, V, 1, 2, X, 'LWR');
    [B, C, K, ss] = var_to_ss(A, V, 0);
    report = var_info(A, V, 0);
    assert(info.error && ss.error && report.error && ~isposdef(V));
    fres = var2fres(A, V);
    f = autocov_to_spwcgc(G, 8);
    S = autocov_to_cpsd(G);
    [H, W] = cpsd_to_var(S);
    draws = permtest_tsdata_to_pwcgc(X, p, [], 3);
    results = {G, F, pval, link_pval, f, H, W, fres, draws, autocov_to_pwcgc(G), autocov_to_mvgc(G, 1, 2), ...
               autocov_to_smvgc(G, 1, 2), autocov_to_var(G), smvgc_to_mvgc(f), bandlimit(f, 3), cpsd_to_autocov(S), ...
               trfun2var(H), cpsd_to_spwcgc(S), var_to_autocov(A, V, 100), var_to_spwcgc(A, V, fres), sfreqs(fres), ...
               var_to_cpsd(A, V, 8), var2trfun(A, 8), var_specrad(A), var_to_tsdata(A, V, 9), ...
               tsdata_to_autocov(X, info.aclags), mvgc_pval(autocov_to_pwcgc(G), p, 200, 1, 1, 1, 2), ...
               mvgc_pval(F, 'F', 1, 1, 2, p, 200, 1), mvgc_cval(0.05, p, 200, 1, 1, 1), ...
               mvgc_confint(0.05, F, p, 200, 1, 1, 1), significance(pval, 0.05, 'FDR'), ...
               significance([], 0.05, 'FDR'), ...
               whiteness(X, E), consistency(X, E), rsquared(X, E), lbqtest(E, p, 5), mardia(E), ...
               empirical_pval(F, draws), empirical_cval(0.05, draws), var_to_pwcgc_tstat(X, V, p, 'OLS', 'F'), ...
               var_to_gwcgc(A, V, {1:2, 3:4}), var_to_cggc_tstat(X, V, 1:2, p, 'OLS', 'F'), ...
               GCCA_tsdata_to_pwcgc(X, p), GCCA_tsdata_to_mvgc(X, 1, 2, p), GCCA_tsdata_to_smvgc(X, 1, 2, p, 8), ...
               ss_to_pwcgc(B, C, K, V), ss_to_smvgc(B, C, K, V, 1, 2, 8), ss_to_autocov(B, C, K, V, 10), ...
               tsdata_to_ssmo(X, 2 * p), tsdata_to_ss(X, 4, 2), empirical_var_to_pwcgc(A, V, 50, 1, false, 2)};
end

function each_kind_warns_once()
    X = randn(2, 100);
    calls = ['for k = 1:5, tsdata_to_var(X([1 1 2], :), 2); var_to_pwcgc(1.1 * eye(2), eye(2)); ', ...
             'var_to_pwcgc(0.99999 * eye(2), eye(2)); end'];
    count = @(text, words) numel(strfind(text, words));
    shown = evalc(calls);
    assert(count(shown, 'the result is NaN') == 2 && count(shown, 'vargc_mvgc_warnings(''all'')') == 3, '%s', shown);
    assert(isempty(evalc(calls)));
    % The library's own functions are not affected.
    assert(~isempty(evalc('vargc.granger(vargc.var_model(0.99999 * eye(2), eye(2)));')));
    vargc_mvgc_warnings('all');
    assert(count(evalc(calls), 'the result is NaN') == 10);
end

function quiet_when_asked()
    calls = ['X = randn(2, 99); tsdata_to_infocrit(X, 3, [], false); tsdata_to_varmo(X, 3, ''OLS''); ', ...
             'var_info(0.5, 1, 0); permtest_tsdata_to_pwcgc(X, 2, [], 3);'];
    assert(isempty(evalc(calls)));
    assert(~isempty(strfind(evalc('tsdata_to_infocrit(randn(2, 99), 3);'), 'order   3')));
end
