function tests = test_conventions()
    % Where MVGC's releases differ, where it contradicts itself, and what has no stored figure.
    tests = named({@assumed_release_warns, @link_test_matches_all_pairs, ...
                   @tiny_pvalues_survive, @long_sequences_give_exact_gc, @subset_of_eeg, ...
                   @decay_waits_for_slow_channels, ...
                   @no_feedback, @order_zero, @units_do_not_matter, @short_records_have_criteria, ...
                   @stationary_start, @empirical_steps, @empirical_tails, @order_figure, @examples_run, ...
                   @higher_limits_keep_lower_orders, @takes_what_mvgc_takes, @unfinished_in_mvgc, ...
                   @ties_favour_neither});
end

function assumed_release_warns()
    vargc_mvgc_release('auto');
    upper = expect_warning(@() empirical_confint(0.1, (1:100)'), 'vargc:mvgc:release_assumed', '1 - 2 alpha');
    expect_close(upper, 90.5, 1e-12);
end

function link_test_matches_all_pairs()
    inputs = fixed_inputs('trials');
    for mode = {'OLS', 'LWR'}
        [A, V] = tsdata_to_var(inputs.X, 2, mode{1});
        for test = {'F', 'LR'}
            [~, all_pairs] = var_to_pwcgc(A, V, inputs.X, mode{1}, test{1});
            [largest, place] = max(all_pairs(:));
            [x, y] = ind2sub([4 4], place);
            [~, one] = var_to_mvgc(A, V, x, y, inputs.X, mode{1}, test{1});
            assert(largest > 1e-3);
            expect_close(one, largest, 1e-10);
        end
    end
    % For groups, the statistic is MVGC2's, on MVGC1's degrees of freedom.
    [~, pval] = var_to_mvgc(A, V, [1 3], 2, inputs.X, 'LWR');
    stat = var_to_mvgc_tstat(inputs.X, V, [1 3], 2, 2, 'LWR', 'F');
    expect_close(log(pval), log(betainc(1 / (1 + stat), (2 * (894 - 8) - 1) / 2, 2)), 1e-8);
end

function tiny_pvalues_survive()
    % With two degrees of freedom the tail of chi-squared is exp(-x / 2).
    expect_close(log(mvgc_pval(0.2, 2, 1002, 1, 1, 1, 0, 'chi2')), -100, 1e-9);
    expect_close(log(mvgc_pval(0.2, 'LR', 1, 1, 0, 2, 1002, 1)), -100, 1e-9);
end

function long_sequences_give_exact_gc()
    % More lags than the core takes as the order of a model.
    [A, V] = chain();
    A = var_specrad(A, 0.9989);
    % In other units, the drop-in does not know them for those of its model, and must solve for it.
    [G, V] = deal(4 * var_to_autocov(A, V), 4 * V);
    assert(size(G, 3) > 15000);
    [B, W] = autocov_to_var(G);
    expect_close(B, cat(3, A, zeros(3, 3, size(G, 3) - 3)), 1e-8);
    expect_close(W, V, 1e-8);
    expect_close(autocov_to_pwcgc(G), var_to_pwcgc(A, V), 1e-8);
    expect_close(autocov_to_spwcgc(G, 8), var_to_spwcgc(A, V, 8), 1e-8);
    pairwise = vargc.granger(vargc.var_model(A, V), 'from', 1, 'to', 3, 'given', []);
    expect_close(autocov_to_mvgc(G([1 3], [1 3], :), 2, 1), pairwise, 1e-8);
end

function subset_of_eeg()
    % Two channels of a larger model need thousands of lags, and give that model's pairwise spectra.
    inputs = required_inputs('eeg');
    model = vargc.var_fit(inputs.X, 'order', inputs.p, 'outliers', 'ignore');
    G = var_to_autocov(model.coefficients, model.covariance);
    pairwise = vargc.granger_spectrum(model, 'freqs', sfreqs(16, 1), 'from', 1, 'to', 18, 'given', []);
    expect_close(autocov_to_smvgc(G([1 18], [1 18], :), 2, 1, 16), pairwise(:)', 1e-8);
end

function decay_waits_for_slow_channels()
    % MVGC2 stops at lag 1 here, where the white channel has decayed.
    vargc_mvgc_release(2);
    [~, q] = var_to_autocov(diag([0.9 0]), eye(2), 1000);
    assert(q == ceil(log(sqrt(eps)) / log(0.9)));
    G = expect_warning(@() var_to_autocov(0.9, 1, 10), 'vargc:mvgc:truncated', 'lag 10');
    expect_close(G(:), 0.9.^(0:10)' / 0.19, 1e-12);
end

function no_feedback()
    % The spectral radius is 0, yet the third channel remembers two samples.
    A = [0 0 0; 1 0 0; 0 1 0];
    expect_close(autocov_to_mvgc(var_to_autocov(A, eye(3)), 2, 1), log(2), 1e-12);
    [X, ~, discarded] = var_to_tsdata(A, eye(3), 1, 400);
    assert(discarded >= 2 && abs(var(X(3, :)) - 3) < 0.6);
end

function order_zero()
    X = 3 + randn(2, 50, 2);
    [A, V, E] = tsdata_to_var(X, 0);
    expect_close(E, demean(X), 1e-12);
    expect_close(var_to_pwcgc(A, V), [NaN 0; 0 NaN], 0);
end

function units_do_not_matter()
    inputs = fixed_inputs('trials');
    results = cell(2, 4);
    units = {1, [1e-13; 1e3; 1; 1e-13]};
    for k = 1:2
        X = inputs.X .* units{k};
        [A, V] = tsdata_to_var(X, 3);
        info = var_info(A, V, 0);
        assert(info.error == 0);
        results(k, :) = {autocov_to_pwcgc(var_to_autocov(A, V)), tsdata_to_infocrit(X, 5, [], false), ...
                         var_to_pwcgc_tstat(X, V, 3, 'OLS', 'F'), [var_specrad(A), info.mii]};
    end
    cellfun(@(a, b) expect_close(a, b, 1e-8), results(1, :), results(2, :));
    vargc_mvgc_release(2);
    [~, ~, discarded] = var_to_tsdata(0.9, 1e-26, 5);
    assert(0.9^discarded < 2e-8);
end

function short_records_have_criteria()
    X = randn(2, 30);
    [aic, bic] = tsdata_to_infocrit(X, 8, 'OLS', false);
    assert(isequal(isnan(aic), (1:8)' > 5) && all(isfinite(bic)));
    aic = expect_warning(@() tsdata_to_infocrit(X, 40, 'OLS', false), 'vargc:order_capped', 'only up to');
    assert(numel(aic) == 40 && isfinite(aic(1)) && isnan(aic(40)));
end

function stationary_start()
    [A, V] = chain();
    first = reshape(var_to_tsdata(A, V, 1, 1500, 'stationary'), 3, []);
    G = var_to_autocov(A, V);
    spread = sqrt(diag(G(:, :, 1)));
    expect_close((first * first' / 1500 - G(:, :, 1)) ./ (spread * spread'), zeros(3), 0.12);
end

function empirical_steps()
    % Octave has no paretotails, so MVGC gives no figures. These follow MATLAB's definition of it.
    draws = [4; 1; 2; 8];
    expect_close(empirical_pval([0 1 3 8 9], repmat(draws, 1, 5)), [1 0.875 0.5 0.125 0], 1e-14);
    stack = reshape(draws .* [NaN 1 10 NaN], 4, 2, 2);
    expect_close(empirical_pval([NaN 15; 6 NaN], stack), [NaN 0.75; 0.25 NaN], 1e-14);
    expect_close(empirical_pval([3; 90], [draws, 10 * draws]), [0.5; 0], 1e-14);
    for release = 1:2
        vargc_mvgc_release(release);
        [upper, lower] = empirical_confint(0.25 * release, stack);
        expect_close([upper, lower], [NaN 60 NaN 15; 6 NaN 1.5 NaN], 1e-12);
    end
    expect_close(empirical_confint(0.5, [draws, 10 * draws]), [6 60], 1e-12);
    expect_close(empirical_confint(0.5, ones(5, 1)), 1, 0);
end

function order_figure()
    if exist('available_graphics_toolkits', 'builtin') && isempty(available_graphics_toolkits())
        error('test:skip', 'Octave has no graphics toolkit');
    end
    inputs = fixed_inputs('trials');
    for pacf = [true false]
        canvas = figure(41);
        closer = onCleanup(@() close(canvas));
        tsdata_to_varmo(inputs.X, 6, 'LWR', [], pacf, 41);
        assert(numel(findobj(canvas, 'type', 'line', 'marker', '.')) == 16 * pacf);
        clear('closer');
    end
end

function empirical_tails()
    % Evenly spread quantiles of an exponential distribution, whose tail is Pareto's with shape 0.
    draws = -log(((1:2000)' - 0.5) / 2000);
    assert(empirical_pval(9, draws) == 0);
    expect_close(log(empirical_pval(9, draws, [0 0.8])), -9, 0.2);
    levels = [0.01 0.5 0.9999];
    for smooth = [false true]
        values = empirical_cdfi(levels, draws, [0.1 0.8], smooth);
        expect_close(empirical_cdf(values, draws, [0.1 0.8], smooth), levels, 1e-10);
    end
    expect_close(empirical_cval([0.25 0.5], [1 10; 2 20; 4 40; 8 80]), [6 3; 60 30], 1e-12);
end

function higher_limits_keep_lower_orders()
    X = randn(10, 150);
    [~, lower] = tsdata_to_infocrit(X, 12, 'OLS', false);
    evalc('[~, higher] = tsdata_to_infocrit(X, 13, ''OLS'', false);');
    assert(all(isfinite(lower)));
    expect_close(higher, [lower; NaN], 1e-6);
    % The last order leaves MVGC's lattice no frames to count.
    [~, bic, ~, best] = tsdata_to_infocrit(randn(3, 14, 60), 13, 'LWR', false);
    assert(isnan(bic(13)) && best == 1);
end

function takes_what_mvgc_takes()
    spikes = randn(3, 600) > 1.5;
    expected = tsdata_to_var(double(spikes), 2, 'OLS');
    for X = {spikes, sparse(spikes), sparse(double(spikes)), single(spikes), int16(spikes)}
        expect_close(tsdata_to_var(X{1}, 2, 'OLS'), expected, 1e-12);
        assert(~isbad(GCCA_tsdata_to_mvgc(X{1}, 1, [2; 3], 2, '')));
        assert(~isbad(tsdata_to_cpsd(X{1}, 16)));
    end
    [A, V] = chain();
    expect_close(autocov_to_pwcgc(single(var_to_autocov(single(A), single(V), 40))), var_to_pwcgc(A, V), 1e-3);
    expect_close(sfreqs(62.5, 125), (0:62)' * 62.5 / 62, 1e-12);
end

function unfinished_in_mvgc()
    % MVGC2 stops with an error in these, so they are held to what they are defined as.
    [A, V] = chain();
    [B, C, K] = var_to_ss(A, V);
    singles = {1, 2, 3};
    for way = {'in', 'out'}
        expect_close(var_to_iogc(A, V, way{1}), ss_to_iogc(B, C, K, V, way{1}), 1e-10);
        spectra = var_to_sgwiogc(A, V, singles, way{1}, 8);
        expect_close(var_to_siogc(A, V, way{1}, 8), spectra, 1e-10);
        expect_close(ss_to_siogc(B, C, K, V, way{1}, 8), spectra, 1e-10);
    end
    expect_close(var_to_scggc(A, V, [1 2], 8), ss_to_scggc(B, C, K, V, [1 2], 8), 1e-10);
    expect_close(var_to_gwcggc(A, V, {[1 2], 3}), [var_to_mvgc(A, V, 2, 1); 0], 1e-10);
    X = var_to_tsdata(A, V, 200);
    expect_close(var_to_iogc_tstat(X, [], 'in', 2, 'OLS', 'F'), ...
                 var_to_gwiogc_tstat(X, [], singles, 'in', 2, 'OLS', 'F'), 0);
end

function ties_favour_neither()
    [z, U] = mann_whitney([1 1 2], [1 1 2]);
    assert(z == 0 && U == 4.5);
end

function examples_run()
    files = dir(fullfile(fileparts(which('sfreqs')), '*.m'));
    assert(numel(files) > 40);
    for name = setdiff({files.name}, 'Contents.m')
        text = help(name{1}(1:end - 2));
        if any(strfind(text, 'Not in the drop-in'))
            expect_error(str2func(name{1}(1:end - 2)), 'vargc:mvgc:absent', name{1}(1:end - 2));
            continue
        end
        example = regexp(text, 'Example:(.*)', 'tokens', 'once');
        assert(~isempty(example), '%s has no example', name{1});
        if ~any(strncmp(name{1}, {'plot_', 'sgtit'}, 5))
            run_example(example{1});
        end
    end
end

function run_example(code)
    evalc(code);
end
