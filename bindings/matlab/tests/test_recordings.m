function tests = test_recordings()
    % TEST_RECORDINGS What real recordings hold: that each warning arrives with its numbers, and each cure works.
    tests = localfunctions();
end

function test_named_bands_need_a_rate()
    x = check.samples(300);
    model = vargc.var_fit(x, 2);
    check.warns('vargc:no_rate', '', @() vargc.granger_bands(model, {[0, 0.1], 'hf'}));
    check.warns('vargc:no_rate', '', @() vargc.granger_windows(x, 150, 'order', 2, 'bands', 'hf'));
    hf = {'order', 2, 'bands', 'hf'};
    few = [hf, {'replicates', 39, 'seed', 1}];
    trials = reshape(x, 3, 30, 10);
    loud = {@() vargc.granger_test(x, hf{:}), @() vargc.granger_pairs(x, hf{:}), ...
            @() vargc.granger_regions(x, {1, 2:3}, hf{:}), @() vargc.granger_cohort({x}, hf{:}), ...
            @() vargc.granger_surrogate(x, few{:}), @() vargc.granger_bootstrap(x, few{:}), ...
            @() vargc.granger_compare(trials, trials, few{:}), @() vargc.granger_bands(vargc.ss_fit(x, 6, 6), 'hf'), ...
            @() vargc.granger_bands(vargc.spectral_fit(x, 'welch'), 'hf'), ...
            @() vargc.granger_bands(vargc.var_reverse(vargc.ss_from_var(model)), 'hf')};
    for index = 1:numel(loud)
        check.warns('vargc:no_rate', '', loud{index});
    end
    quiet = {@() vargc.granger_bands(model, [0.15, 0.4]), @() vargc.granger_bands(setfield(model, 'fs', 2), 'hf'), ...
             @() vargc.granger_bands(vargc.var_fit(x, 2, 'fs', 1), 'hf')};
    for index = 1:numel(quiet)
        quiet{index}();
        assert(isempty(vargc.last_warnings()));
    end
end

function test_warnings_carry_their_numbers()
    x = check.samples(200, 'trials', 3);
    x(2, :, 3) = 1;
    check.warns('vargc:part_failed', 'recording 3', @() vargc.granger_cohort(num2cell(x, [1, 2]), 'order', 2));
    found = vargc.last_warnings();
    assert(isscalar(found));
    assert(strcmp(found.identifier, 'vargc:part_failed') && strcmp(found.message, ['recording 3: ', found.cause]));
    check.near([found.recording, found.window], [3, NaN], 0);
    assert(isequaln(vargc.last_warnings(), found));
    x(1, 11:15, 1) = NaN;
    check.warns('vargc:gaps', '', @() vargc.var_fit(x(:, :, 1), 2, 'gaps', 'split'));
    found = vargc.last_warnings();
    assert(found.count == 5);
end

function test_an_outlier_is_named_and_left_out()
    x = check.samples(400, 'trials', 2);
    x(3, 123, 2) = 60;
    model = check.warns('vargc:outliers', '123', @() vargc.var_fit(x, 2));
    found = vargc.last_warnings();
    check.near([found(1).channel, found(1).sample, found(1).trial], [3, 123, 2], 0);
    report = vargc.var_diagnose(model, x);
    [~, worst] = max(report.outlier_size);
    check.near([report.outlier_channel(worst), report.outlier_sample(worst), report.outlier_trial(worst)], [3, 123, 2]);
    cured = check.warns('vargc:gaps', '', @() vargc.var_fit(x, 2, 'outliers', 'gaps'));
    check.near(cured.coefficients, getfield(vargc.var_example(), 'coefficients'), 0.1);
end

function test_a_drift_is_differenced()
    x = check.samples(400);
    walk = cumsum(x, 2);
    check.warns('vargc:non_stationary', '', @() vargc.granger_test(walk, 'order', 3));
    check.near(getfield(vargc.var_fit(walk, 2, 'difference', 1), 'coefficients'), ...
               getfield(vargc.var_fit(x(:, 2:end), 2), 'coefficients'), 1e-8);
end

function coefficients = fit_with(x, covariates)
    % Least squares at order 1 with the covariates and a constant.
    flat = @(values) reshape(values, size(values, 1), []);
    past = [flat(x(:, 1:end - 1, :)); flat(covariates(:, 2:end, :))];
    coefficients = flat(x(:, 2:end, :)) / [past; ones(1, size(past, 2))];
end

function test_covariates_in_every_form()
    covariates = reshape(sin((1:1200).^2), 2, 300, 2);
    x = check.samples(300, 'trials', 2) + [2; 0; 1] .* covariates(1, :, :) - [0; 3; 0] .* covariates(2, :, :);
    model = vargc.var_fit(x, 1, 'covariates', covariates);
    expected = fit_with(x, covariates);
    check.near([model.coefficients, model.covariate_effects(:, 1:2)], expected(:, 1:5));
    assert(isequal(vargc.var_fit(x, 1, 'covariates', num2cell(covariates, [1, 2])), model));
    marker = mod(1:300, 7) == 0;
    shared = vargc.var_fit(x, 1, 'covariates', repmat(marker, 1, 1, 2));
    assert(isequal(vargc.var_fit(x, 1, 'covariates', marker), vargc.var_fit(x, 1, 'covariates', marker.'), shared));
    cohort = vargc.granger_cohort({x, x}, 'order', 1, 'covariates', {covariates, []});
    check.near(cohort.values, cat(4, vargc.granger(model), vargc.granger(vargc.var_fit(x, 1))));
    check.fails('vargc:invalid_argument', 'needs 300 samples', @() vargc.var_fit(x, 1, 'covariates', ones(300, 2)));
    check.fails('vargc:invalid_argument', '1 entries for 2 trials', @() vargc.var_fit(x, 1, 'covariates', {marker}));

    future = reshape(1:8, 2, 2, 2);
    forecast = vargc.var_forecast(model, x, 2, 'covariates', covariates, 'future_covariates', future);
    check.near(forecast.values(:, 1, 2), expected * [x(:, end, 2); future(:, 1, 2); 1]);
end

function test_a_season_is_its_dummies()
    x = check.samples(400) + 5 * (mod(1:400, 4) == 1);
    expected = fit_with(x, double(mod(1:400, 4) == (1:3).'));
    check.near(getfield(vargc.var_fit(x, 1, 'season', 4), 'coefficients'), expected(:, 1:3));
end
