function tests = test_models()
    % TEST_MODELS Fits and models, against the host's own linear algebra.
    tests = localfunctions();
end

function test_fit_of_unequal_trials()
    x = check.samples(500) + [10; -3; 0];
    trials = {x(:, 1:120), x(:, 201:500)};
    model = vargc.var_fit(trials, 3, 'fs', 2);
    [coefficients, residuals] = check.regression(trials, 3, 1:3, 1:3);
    check.near(model.coefficients, coefficients);
    check.near(model.mean, mean([trials{:}], 2));
    check.near([model.fs, model.observations], [2, 414], 0);
    aligned = vargc.var_residuals(model, trials);
    check.near(aligned{1}, [NaN(3), residuals(:, 1:117)]);
    check.near(aligned{2}, [NaN(3), residuals(:, 118:end)]);
    expected = -414 / 2 * (3 * log(2 * pi) + 3 + log(det(residuals * residuals.' / 414)));
    check.near(vargc.var_loglik(model), expected, 1e-8);
end

function test_trials_as_array_or_cell()
    x = check.samples(100, 'trials', 3);
    model = vargc.var_fit(x, 2);
    check.near(model.coefficients, check.regression(num2cell(x, [1, 2]), 2, 1:3, 1:3));
    assert(isequal(vargc.var_fit(num2cell(x, [1, 2]), 2), model));
    assert(isequal(size(vargc.var_residuals(model, x)), size(x)));
end

function test_order_curves()
    x = check.samples(2000);
    orders = vargc.var_order(x, 6);
    check.near(orders.order, (0:6).', 0);
    check.near(orders.curves, [orders.aic, orders.bic, orders.hqc, orders.log_determinant], 0);
    for name = {'aic', 'bic', 'hqc'}
        [~, best] = min(orders.(name{1}));
        assert(orders.best.(name{1}) == best - 1);
    end
    assert(orders.best.bic == 2 && isequal(vargc.var_fit(x, 'bic'), vargc.var_fit(x, 'criterion', 'bic')));
    assert(size(getfield(vargc.var_fit(x, 'bic'), 'coefficients'), 3) == 2);
    assert(all(orders.bic(2:end) > orders.hqc(2:end) & orders.hqc(2:end) > orders.aic(2:end)));
    [~, residuals] = check.regression({x}, 6, 1:3, 1:3);
    check.near(orders.log_determinant(end), log(det(residuals * residuals.' / 1994)), 0.01);
end

function test_autocovariances_and_radius()
    model = vargc.var_example();
    companion = [reshape(model.coefficients, 3, 6); eye(3, 6)];
    state = reshape((eye(36) - kron(companion, companion)) \ reshape(blkdiag(model.covariance, zeros(3)), [], 1), 6, 6);
    autocov = vargc.var_autocov(model, 2);
    check.near(autocov(:, :, 1:2), reshape(state(1:3, :), 3, 3, 2));
    check.near(getfield(vargc.var_from_autocov(autocov), 'coefficients'), model.coefficients);
    check.near(vargc.var_radius(model), max(abs(eig(companion))));
end

function test_complex_spectra()
    model = vargc.var_example();
    model.fs = 10;
    freqs = [3, 0.7, 0];
    transfer = vargc.var_transfer(model, freqs);
    spectrum = vargc.var_cross_spectrum(model, 'freqs', freqs);
    for index = 1:3
        z = exp(-2i * pi * freqs(index) / 10);
        expected = inv(eye(3) - model.coefficients(:, :, 1) * z - model.coefficients(:, :, 2) * z^2);
        check.near(transfer(:, :, index), expected);
        check.near(spectrum(:, :, index), expected * model.covariance * expected');
    end
    [large, grid] = vargc.var_transfer(model, linspace(0, 5, 1001));
    check.near(large(:, :, 601), transfer(:, :, 1));
    assert(isequal(grid, linspace(0, 5, 1001)));
end

function test_extended_form()
    model = vargc.var_example();
    [b, variances] = vargc.var_extended(model, {'RR', 'RESP', 'SAP'});
    assert(isequal(b(:, :, 1) ~= 0, logical([0, 0, 1; 1, 0, 1; 0, 0, 0])));
    mixing = inv(eye(3) - b(:, :, 1));
    check.near(mixing * diag(variances) * mixing.', model.covariance); %#ok<MINV>
    back = vargc.var_from_extended(b, variances);
    check.near(back.coefficients, model.coefficients);
    assert(isequal(back.zero_lag_order, [3, 1, 2]));
    check.near(vargc.var_extended(back), b);
end

function test_filter_starts_each_trial_from_rest()
    innovations = reshape(sin(1:40), 1, 20, 2);
    check.near(vargc.var_filter(vargc.var_model(cat(3, 0.5, -0.2), 1), innovations), ...
               filter(1, [1, -0.5, 0.2], innovations, [], 2));
end

function test_simulation()
    model = vargc.var_example();
    x = check.samples(50, 'trials', 3);
    assert(isequal(check.samples(50, 'first_replicate', 2), x(:, :, 3)));
    check.near(getfield(vargc.var_fit(check.samples(50000), 2), 'coefficients'), model.coefficients, 0.03);
    large = intmax('uint64');
    assert(~isequal(vargc.var_simulate(model, 5, 'seed', large), vargc.var_simulate(model, 5, 'seed', large - 1)));
end

function test_preparation()
    x = check.samples(60, 'trials', 2) + (1:60);
    check.near(vargc.series_prepare(x, 'demean', 'ensemble'), x - mean(x, 3));
    straightened = vargc.series_prepare(x, 'detrend', 1);
    check.near(straightened(:, :, 2), detrend(x(:, :, 2).').');
    centred = x(:, :, 1) - mean(x(:, :, 1), 2);
    autocov = vargc.series_autocov(x(:, :, 1), 1);
    check.near(autocov(:, :, 2), centred(:, 2:end) * centred(:, 1:end - 1).' / 58);
end

function test_diagnostics()
    x = check.samples(800);
    model = vargc.var_fit(x, 2);
    [~, residuals] = check.regression({x}, 2, 1:3, 1:3);
    durbin_watson = sum(diff(residuals, 1, 2).^2, 2) ./ sum(residuals.^2, 2);
    report = vargc.var_diagnose(model, x, 'whiteness_lags', 7);
    check.near(report.durbin_watson, durbin_watson);
    check.near(report.zero_lag_correlation, corrcoef(residuals.'));
    check.near([report.lags, report.portmanteau.df, report.zero_lag.df], [7, 45, 3], 0);
    check.near(report.portmanteau.p_value, gammainc(report.portmanteau.statistic / 2, 45 / 2, 'upper'));
    assert(~isempty(strfind(report.text, 'spectral radius')));
    scores = vargc.score_residuals(x, residuals, 2);
    check.near(scores.durbin_watson, durbin_watson);
    check.near(scores.r_squared, report.r_squared, 0.01);
end

function test_fitted_values_and_forecasts()
    x = check.samples(200, 'trials', 2) + 10;
    model = vargc.var_fit(x, 1);
    check.near(vargc.var_fitted(model, x), x - vargc.var_residuals(model, x));
    a = model.coefficients;
    forecast = vargc.var_forecast(model, x, 2);
    check.near(forecast.values(:, :, 2), model.mean + [a, a^2] * kron(eye(2), x(:, end, 2) - model.mean));
    check.near(forecast.standard_errors(:, 2), sqrt(diag(model.covariance + a * model.covariance * a.')));
end

function test_covariance_of_the_coefficients()
    x = check.samples(200);
    [coefficients, residuals] = check.regression({x}, 1, 1:3, 1:3);
    past = x(:, 1:end - 1) - mean(x, 2);
    expected = kron(inv(past * past.'), residuals * residuals.' / 196);
    result = vargc.var_vcov(x, 1);
    check.near(result.coefficients, coefficients);
    check.near(kron(result.lag_precision, result.residual_covariance), expected);
    check.near(result.standard_errors(:), sqrt(diag(expected)));
end

function test_a_model_saves_and_loads()
    model = vargc.var_fit(check.samples(300), 2, 'names', {'a', 'b', 'c'}, 'fs', 4, 'ridge', 0.01);
    file = [tempname(), '.mat'];
    remove = onCleanup(@() delete(file));
    save(file, 'model', '-v7');
    assert(isequaln(vargc.granger_bands(load(file).model, [0.1, 2]), vargc.granger_bands(model, [0.1, 2])));
end

function test_stored_version_2_models()
    % The toy model in each kind at a rate of 4.
    stored = load(fullfile(fileparts(mfilename('fullpath')), 'fixtures', 'models_v2.mat'));
    for kind = {'var', 'state_space', 'spectral'}
        model = stored.(kind{1});
        assert(strcmp(model.kind, kind{1}) && model.format_version == 2);
        check.near(vargc.granger(model, 'from', 'y', 'to', 'x'), log(1.2), 1e-8);
        check.near(vargc.granger_bands(model, [1.5, 2], 'from', 'y', 'to', 'x'), log(1.2), 1e-8);
    end
    check.fails('vargc:invalid_argument', 'choose from var', @() vargc.granger(setfield(stored.var, 'kind', 'arma')));
    check.fails('vargc:invalid_argument', 'damaged', @() vargc.granger(setfield(stored.var, 'fingerprint', -1)));
    check.fails('vargc:not_a_model', 'gain', @() vargc.granger(rmfield(stored.state_space, 'gain')));
end

function test_a_stored_version_1_model()
    model = load(fullfile(fileparts(mfilename('fullpath')), 'fixtures', 'model_v1.mat')).model;
    check.near(vargc.granger(model, 'from', 'y', 'to', 'x'), log(1.2));
    [~, freqs] = vargc.granger_spectrum(model, 'measure', 'extended');
    assert(freqs(end) == 2);
    assert(all(isfield(vargc.var_example(), fieldnames(model))));
    assert(vargc.granger_bands(model, 'lf', 'from', 'y', 'to', 'x') > 0 && isempty(vargc.last_warnings()));
    check.fails('vargc:format_version', 'update vargc', @() vargc.granger(setfield(model, 'format_version', 3)));
    check.fails('vargc:not_a_model', 'covariance', @() vargc.granger(rmfield(model, 'covariance')));
    check.fails('vargc:not_a_model', 'vargc.var_fit', @() vargc.granger([model, model]));
    check.fails('vargc:not_a_model', 'vargc.var_fit', @() vargc.granger(ones(3, 100)));
end
