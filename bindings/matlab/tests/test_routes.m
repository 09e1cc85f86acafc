function tests = test_routes()
    % TEST_ROUTES State-space and non-parametric models, against the host's own linear algebra and the VAR.
    tests = localfunctions();
end

function refused(words, work)
    check.fails('vargc:invalid_argument', words, work);
end

function test_state_space_matrices_keep_their_places()
    a = [0.5, 0.2, 0; -0.1, 0.3, 0.1; 0, 0.2, -0.4];
    c = [1, 0, 0.5; 0.2, 1, 0];
    k = [0.3, 0.1; 0, 0.4; 0.2, -0.1];
    model = vargc.ss_model(a, c, k, [1, 0.3; 0.3, 2], 'fs', 10, 'names', {'x', 'y'});
    assert(isequal({model.transition, model.observation, model.gain, model.kind}, {a, c, k, 'state_space'}));
    check.near(vargc.var_transfer(model, 1), eye(2) + c / (exp(0.2i * pi) * eye(3) - a) * k);
    [radius, zero_radius] = vargc.var_radius(model);
    check.near([radius, zero_radius], max(abs([eig(a), eig(a - k * c)])));
    check.near(vargc.var_filter(model, [1, 0, 0; 0, 0, 0]), [[1; 0], c * k(:, 1), c * a * k(:, 1)]);
    refused('observation must be 2 x 3', @() vargc.ss_model(a, c.', k, eye(2)));
    refused('gain must be 3 x 2', @() vargc.ss_model(a, c, k.', eye(2)));
    check.fails('vargc:unsupported', '', @() vargc.var_extended(model, 1:2));
    check.near(vargc.granger(vargc.ss_model([], [], [], eye(2))), [NaN, 0; 0, NaN]);
end

function test_every_route_gives_the_same_measures()
    model = vargc.var_example();
    [spectrum, freqs] = vargc.var_cross_spectrum(model, linspace(0, 0.5, 513));
    spectral = vargc.spectral_model(spectrum, freqs, 'names', model.names, 'fs', 1);
    check.near(spectral.cross_spectrum, spectrum, 1e-9);
    for route = {vargc.ss_from_var(model), spectral}
        check.near(vargc.granger(route{1}, 'from', 'RESP', 'to', 'RR'), 0.1702767991, 1e-7);
        check.near(vargc.granger_bands(route{1}, 'lf', 'measure', 'igc'), ...
                   vargc.granger_bands(model, 'lf', 'measure', 'igc'), 1e-7);
        check.near(vargc.granger(vargc.var_reverse(route{1})), vargc.granger(vargc.var_reverse(model)), 1e-7);
    end
    refused('', @() vargc.spectral_model(spectrum(:, :, 1:100), freqs(1:100)));
    refused('channels x channels x 513', @() vargc.spectral_model(permute(spectrum, [3, 1, 2]), freqs));
    refused('not cell', @() vargc.spectral_model({spectrum}, freqs));
    check.near(vargc.granger(vargc.spectral_model(repmat(eye(2), 1, 1, 33), 0:1 / 64:0.5)), [NaN, 0; 0, NaN]);
end

function test_state_space_fit()
    x = check.samples(20000);
    choice = vargc.ss_order(x, 6);
    model = vargc.ss_fit(x, 'horizon', 6);
    [~, best] = min(choice.svc);
    assert(choice.horizon == 6 && choice.states == best - 1 && size(model.transition, 1) == choice.states);
    check.near(vargc.granger(model), vargc.granger(vargc.var_example()), 0.02);
    assert(isequal(vargc.ss_fit(x, 6, 8), vargc.var_fit(x, 'estimator', 'state_space', 'states', 6, 'horizon', 8)));
    windows = vargc.granger_windows(x, 20000, 'estimator', 'state_space', 'horizon', 6);
    check.near(windows.values, vargc.granger(model));
    refused('does not use the estimator welch', @() vargc.ss_fit(x, 'estimator', 'welch'));
end

function test_cross_spectrum_of_samples()
    model = vargc.var_model([0.3, 0; 0.5, 0.2], eye(2), 'fs', 8);
    x = vargc.var_simulate(model, 64, 400, 'seed', 1);
    for estimator = {'multitaper', 'welch'}
        estimate = vargc.series_cross_spectrum(x, estimator{1}, 'fs', 8);
        [spectrum, freqs] = deal(estimate.cross_spectrum, estimate.freqs);
        check.near(spectrum, vargc.var_cross_spectrum(model, freqs), 0.4);
        fitted = vargc.spectral_fit(x, estimator{1}, 'fs', 8);
        check.near(fitted.cross_spectrum, spectrum);
        check.near([fitted.freqs, freqs(end)], [freqs, 4]);
        check.near(vargc.granger(fitted), vargc.granger(model), 0.03);
        check.near(vargc.granger_bands(vargc.spectral_model(estimate), 'delta'), vargc.granger_bands(fitted, 'delta'));
        assert(isempty(vargc.last_warnings()));
    end
end
