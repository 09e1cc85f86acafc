function tests = test_measures()
    % TEST_MEASURES That each option of a measure arrives, and each result comes back in its place.
    tests = localfunctions();
end

function test_channels_by_number_name_or_mask()
    model = vargc.var_example();
    % The influence of all the rest on RR compares its innovations with those of a model of RR alone.
    alone = vargc.var_autocov(model, 200);
    expected = log(getfield(vargc.var_from_autocov(alone(3, 3, :)), 'covariance') / model.covariance(3, 3));
    for from = {[2, 1], int8([1; 2]), {'SAP', 'RESP'}, {1, 'SAP'}, [true, true, false], char('RESP', 'SAP')}
        check.near(vargc.granger(model, 'from', from{1}, 'TO', 'RR'), expected);
    end
    check.near(vargc.granger(model, 'from', 1, 'to', 3, 'given', 'SAP'), 0.1702767991, 1e-9);
    check.near(vargc.granger(model, 'from', 1, 'to', 3, 'given', {}), 0.5103502898, 1e-9);
end

function test_scale_solver_and_cut()
    model = vargc.var_example();
    gc = vargc.granger(model);
    check.near(vargc.granger(model, 'scale', 'nats'), gc / 2);
    check.near(vargc.granger(model, 'solver', 'masked', 'lags', 80), gc, 1e-8);
    short = check.warns('vargc:truncated', 'lags', @() vargc.granger(model, 'solver', 'masked', 'lags', 2));
    assert(short(3, 1) > gc(3, 1) + 0.1);
    white = vargc.var_model([0.2, 0.4; 0, 0], diag([0.8, 1]));
    cut = cat(3, false(2), [false, true; false, false]);
    check.near(vargc.granger(white, 'cut', cut), log(1.2));
    [b, covariance] = vargc.var_masked_fit(white, cut, 'lags', 5);
    assert(isequal(size(b), [2, 2, 6]) && all(b(1, 2, 2:end) == 0));
    check.near(covariance, diag([0.96, 1]));
end

function test_zero_lag_order()
    % In white noise, the last channel in the order gets its partial correlations, and the first nothing.
    model = vargc.var_example();
    model.coefficients = [];
    extended = vargc.granger(model, 'measure', 'extended', 'zero_lag_order', {'RR', 'SAP', 'RESP'});
    precision = inv(model.covariance);
    check.near(extended(1, 2), -log(1 - precision(1, 2)^2 / precision(1, 1) / precision(2, 2)));
    check.near(extended(3, 1:2), [0, 0]);
end

function test_bands()
    model = vargc.var_example();
    [values, edges] = vargc.granger_bands(model, {'hf', [0, 0.1], 'LF'});
    check.near(edges, [0.15, 0.4; 0, 0.1; 0.04, 0.15], 0);
    check.near(vargc.granger_bands(model, 'bands', edges), values, 0);
    freqs = linspace(0.15, 0.4, 2001);
    spectrum = vargc.granger_spectrum(model, freqs);
    check.near(values(:, :, 1), trapz(freqs, spectrum, 3) / 0.25, 1e-6);
    check.near(vargc.sampled_band(spectrum, 'hf', freqs), trapz(freqs, spectrum, 3) / 0.25);
    check.near(vargc.sampled_band([0, 2, 2], [0, 1; 1, 2], [0, 1, 2]), [1, 2]);
    parts = vargc.granger_bands(model, [0, 0.2; 0.2, 0.5], 'summary', 'integral');
    check.near(sum(parts, 3), vargc.granger(model), 1e-8);
    check.near(vargc.band_edges('alpha'), [8, 13], 0);
end

function test_flags()
    model = vargc.var_model([0.5, 0; 1, 0.3], [1, -0.9; -0.9, 1]);
    [~, ~, flags] = check.warns('vargc:spectrum_mean', '', @() vargc.granger_spectrum(model));
    assert(islogical(flags) && isequal(flags, [false, false; true, false]));
    [power, freqs, flags] = vargc.granger_spectrum(model, 'measure', 'power');
    assert(isequal(size(power), [2, 1, 257]) && ~any(flags(:)));
    check.near(freqs, linspace(0, 0.5, 257));
end

function test_local_formula()
    model = vargc.var_model([0, 0.4; 0, 0], diag([0.8, 1]), 'mean', [0, 0]);
    x = vargc.var_simulate(model, 40, 2, 'seed', 3);
    full_error = x(1, 2:end, :) - 0.4 * x(2, 1:end - 1, :);
    expected = [NaN(1, 1, 2), log(1.2) + x(1, 2:end, :).^2 / 0.96 - full_error.^2 / 0.8];
    [local, gc] = vargc.granger_local(model, x, 'from', 2, 'to', 1, 'history', 'order');
    check.near(local, expected);
    check.near(gc, log(1.2));
    parts = vargc.granger_local(model, {x(:, 1:10, 1); x(:, :, 2)}, 'from', 2, 'to', 1, 'history', 'order');
    assert(isequal(size(parts), [2, 1]));
    check.near([parts{:}], [expected(:, 1:10, 1), expected(:, :, 2)]);
end

function test_local_map()
    x = check.samples(200, 'trials', 2);
    map = vargc.granger_local_map(x, 'from', 1, 'to', [3, 2], 'order', 3);
    pair = x([1, 3], :, :);
    [local, gc] = vargc.granger_local(vargc.var_fit(pair, 3), pair, 'from', 1, 'to', 2);
    check.near(map.values(1, :, :), local);
    check.near(map.average, mean(map.values, 1));
    check.near([map.gc(1); map.orders], [gc; 3; 3]);
    rest = vargc.granger_local_map(x, 'from', 1, 'order', 3);
    check.near(rest.values, map.values([2, 1], :, :));
    test = vargc.granger_local_test(x, 'from', 1, 'order', 3, 'map', true, 'replicates', 39, 'seed', 1);
    check.near(test.observed, mean(map.gc));
end

function test_windows()
    x = check.samples(500);
    windows = vargc.granger_windows(x, 200, 150, 'order', 2, 'freqs', [0.1, 0.3]);
    check.near([windows.first; windows.last; windows.orders], [1, 151, 301; 200, 350, 500; 2, 2, 2], 0);
    check.near(windows.values(:, :, :, 2), vargc.granger_spectrum(vargc.var_fit(x(:, 151:350), 2), [0.1, 0.3]));
    adjoining = vargc.granger_windows(x, 200, 'order', 2, 'fs', 2);
    check.near([adjoining.first; adjoining.last; adjoining.times], [1, 201; 200, 400; 49.75, 149.75], 0);
end

function test_cohort()
    x = check.samples(300, 'trials', 3);
    broken = x(:, :, 2);
    broken(2, :) = 1;
    recordings = {x(:, :, 1), broken, {x(:, 1:100, 3), single(x(:, 101:end, 3))}};
    settings = {'fs', [1, 1, 1.25], 'order', {'bic', 2, 4}, 'bands', 'hf', 'names', {'a', 'b', 'c'}, ...
                'from', 'a', 'to', 'c'};
    cohort = check.warns('vargc:part_failed', 'recording 2', @() vargc.granger_cohort(recordings, settings{:}));
    assert(isequal(cohort.statuses, {'ok', 'constant_channel', 'ok'}) && isequal(cohort.orders, [2, 0, 4]));
    alone = @(index, varargin) vargc.granger_bands(vargc.var_fit(recordings{index}, varargin{:}), 'hf', ...
                                                   'from', 1, 'to', 3);
    check.near(cohort.values, cat(4, alone(1, 2, 'fs', 1), NaN, alone(3, 4, 'fs', 1.25)));
    check.fails('vargc:invalid_argument', '2 values for 3 recordings', @() vargc.granger_cohort(recordings, 'fs', 1:2));
end
