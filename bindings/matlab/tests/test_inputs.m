function tests = test_inputs()
    % TEST_INPUTS What people really pass, and the message that each mistake gets.
    tests = localfunctions();
end

function refused(words, work)
    check.fails('vargc:invalid_argument', words, work);
end

function test_real_classes_are_converted()
    x = round(abs(check.samples(300)) * 10);
    expected = vargc.var_fit(x, 2);
    for class_name = {'single', 'int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32', 'int64', 'uint64'}
        assert(isequal(vargc.var_fit(cast(x, class_name{1}), cast(2, class_name{1})), expected));
    end
    halves = {x(:, 1:150), x(:, 151:end)};
    expected = vargc.var_fit(halves, 2);
    assert(isequal(vargc.var_fit({single(halves{1}), int16(halves{2})}, 2), expected));
    assert(isequal(vargc.var_fit({single(halves{1}), single(halves{2})}, 2), expected));
    assert(isequal(vargc.var_fit(single(cat(3, halves{:})), 2), expected));
    assert(isequal(vargc.var_fit(x > 20, 2), vargc.var_fit(double(x > 20), 2)));
end

function test_other_arrays_are_refused()
    x = check.samples(100);
    refused('use full()', @() vargc.var_fit(sparse(x)));
    refused('complex', @() vargc.var_fit(x + 1i));
    refused('complex', @() vargc.var_fit({x, single(x + 1i)}));
    refused('complex', @() vargc.var_model(0.5i, 1));
    refused('not text', @() vargc.var_fit('recording.csv'));
    refused('not struct', @() vargc.var_fit(struct('x', x)));
    refused('not cell', @() vargc.var_fit({{x}}));
    refused('4 dimensions', @() vargc.var_fit(ones(2, 9, 2, 2)));
    refused('trial 2 has 2 channels', @() vargc.var_fit({x, x(1:2, :)}));
    refused('no trials', @() vargc.var_fit({}));
    refused('no channels', @() vargc.var_fit([]));
    refused('square', @() vargc.var_model([], ones(2, 3)));
    refused('2 x 2 x lags', @() vargc.var_model(ones(2, 4), eye(2)));
    refused('3 x 3 x lags', @() vargc.granger(vargc.var_example(), 'cut', true(9, 2)));
end

function test_options()
    x = check.samples(100);
    model = vargc.var_example();
    check.fails('vargc:unknown_option', 'no option "ordr"; choose from order, ', @() vargc.var_fit(x, 'ordr', 2));
    check.fails('vargc:unknown_option', 'no option "%s%n"', @() vargc.var_fit(x, '%s%n', 2));
    check.fails('vargc:unknown_option', 'no option "order "', @() vargc.var_fit(x, 'order ', 2));
    check.fails('vargc:unknown_option', 'no option "fs"', @() vargc.granger(model, 'fs', 2));
    refused('choose from ols, lwr', @() vargc.var_fit(x, 'method', 'burg'));
    refused('method must be one line of text', @() vargc.var_fit(x, 'method', 1));
    refused('order has no value', @() vargc.var_fit(x, 'order'));
    refused('argument 2 should name an option', @() vargc.var_fit(x, 2, 'lwr'));
    refused('order must be one number', @() vargc.var_fit(x, 'order', 1:2));
    refused('whole number', @() vargc.var_fit(x, 2.5));
    refused('needs the option bands', @() vargc.granger_bands(model));
    refused('choose one', @() vargc.granger_surrogate(x, 'freqs', 0.1, 'bands', 'lf'));
    refused('progress', @() vargc.var_fit(x, 'progress', 'yes'));
    assert(isequal(vargc.var_fit(x, 'ORDER', 5, 'method', [], 'order', 2), vargc.var_fit(x, 2)));
end

function test_channel_sets()
    model = vargc.var_example();
    refused('whole number from 1', @() vargc.granger(model, 'from', 0, 'to', 1));
    refused('whole number from 1', @() vargc.granger(model, 'from', NaN, 'to', 1));
    refused('channels run from 1 to 3', @() vargc.granger(model, 'from', 4, 'to', 1));
    refused('"RR" is in both', @() vargc.granger(model, 'from', 3, 'to', 'RR'));
    refused('choose from RESP, SAP, RR', @() vargc.granger(model, 'from', 'HR', 'to', 1));
    refused('no names', @() vargc.granger_test(check.samples(100), 'from', 'HR', 'to', 1));
    refused('give both', @() vargc.granger(model, 'from', 1));
    refused('source', @() vargc.granger(model, 'from', [], 'to', []));
    refused('2 logical values for 3', @() vargc.granger(model, 'from', [true, false], 'to', 3));
end

function test_hard_recordings()
    x = check.samples(200, 'trials', 2);
    gap = x;
    gap(2, 17, 2) = NaN;
    check.fails('vargc:not_finite', '17', @() vargc.var_fit(gap, 2));
    model = check.warns('vargc:gaps', '', @() vargc.var_fit(gap, 2, 'gaps', 'split'));
    check.near(model.coefficients, check.regression({x(:, :, 1), x(:, 1:16, 2), x(:, 18:end, 2)}, 2, 1:3, 1:3));
    check.fails('vargc:transposed', 'transpos', @() vargc.var_fit(x(:, :, 1).', 2));
    check.fails('vargc:collinear', 'drop', @() vargc.var_fit(single(x - mean(x, 1)), 2));
    check.fails('vargc:constant_channel', 'channel 4', @() vargc.var_fit([x; ones(1, 200, 2)], 2));
    check.fails('vargc:too_few_samples', '', @() vargc.var_fit(x(:, 1:12, 1), 5));
    check.fails('vargc:deterministic', '', @() vargc.var_fit([x(:, :, 1); sin(1:200)], 4));
    check.warns('vargc:order_at_edge', 'max_order', @() vargc.var_fit(x, 'max_order', 1));
    check.warns('vargc:short_trial', '', @() vargc.var_fit({x(:, :, 1), x(:, 1:2, 2)}, 2));
    check.near(vargc.granger(vargc.var_fit(x .* [1e-13; 1; 1e6], 2)), vargc.granger(vargc.var_fit(x, 2)), 1e-8);
end

function test_hard_models()
    check.fails('vargc:unstable', '1.1', @() vargc.granger(vargc.var_model(1.1 * eye(2), eye(2))));
    check.fails('vargc:unstable', '1.1', @() vargc.var_check_stable(vargc.var_model(1.1, 1)));
    check.warns('vargc:near_unit_root', '', @() vargc.var_check_stable(vargc.var_model(0.99999, 1)));
    check.fails('vargc:not_positive_definite', '', @() vargc.var_model([], [1, 2; 2, 1]));
    white = vargc.var_model([], [1, 0.6; 0.6, 1]);
    assert(isequal(size(white.coefficients), [2, 2, 0]));
    check.near(vargc.granger(white, 'measure', 'igc'), [NaN, -log(0.64); -log(0.64), NaN]);
    check.near(vargc.granger(vargc.var_model(0.5, 1)), NaN);
    refused('', @() vargc.granger_bands(white, 'alpha'));
end

function test_sizes_past_the_limits()
    model = vargc.var_example();
    check.fails('vargc:too_large', '', @() vargc.var_simulate(model, 1e15, 1e15));
    check.fails('vargc:too_large', '', @() vargc.var_autocov(model, 1e14));
    check.fails('vargc:too_large', '', @() vargc.var_simulate(model, Inf));
    check.fails('vargc:too_large', '', @() vargc.var_masked_fit(model, ~eye(3), 'lags', 1e9));
    check.fails('vargc:too_large', '', @() vargc.var_stream(3, 1e14));
    refused('whole number from 0', @() vargc.var_simulate(model, -1));
end

function test_names_stay_text()
    accented = native2unicode(uint8([67, 197, 147, 117, 114, 32, 229, 191, 131, 240, 159, 171, 128]), 'UTF-8');
    names = {accented, '100%s%n', 'a_b '};
    x = check.samples(100);
    model = vargc.var_fit(x, 2, 'names', names);
    assert(isequal(model.names, names));
    check.near(vargc.granger(model, 'from', accented, 'to', 'a_b '), vargc.granger(model, 'from', 1, 'to', 3), 0);
    for channel = 1:2
        flat = x;
        flat(channel, :) = 0;
        check.fails('vargc:constant_channel', names{channel}, @() vargc.var_fit(flat, 2, 'names', names));
    end
    refused('NUL', @() vargc.var_fit(x, 2, 'names', {'a', 'b', ['c', char(0)]}));
    refused('2 names for 3 channels', @() vargc.var_fit(x, 2, 'names', {'a', 'b'}));
    refused('names must be text', @() vargc.var_fit(x, 2, 'names', 1:3));
end

function test_strings_are_text()
    if vargc.internal.is_octave()
        folder = fullfile(fileparts(mfilename('fullpath')), 'fixtures', 'strings');
        addpath(folder);
        restore = onCleanup(@() rmpath(folder));
    end
    x = check.samples(200);
    model = vargc.var_fit(x, string({'bic'}), string({'names'}), string({'a', 'b', 'c'}), 'fs', 1);
    assert(isequal(model, vargc.var_fit(x, 'bic', 'names', {'a', 'b', 'c'}, 'fs', 1)));
    check.near(vargc.granger_bands(model, string({'lf'; 'hf'}), 'from', {string({'a'}), 2}, 'to', string({'c'})), ...
               vargc.granger_bands(model, {'lf', 'hf'}, 'from', 1:2, 'to', 3), 0);
    refused('not text', @() vargc.var_fit(string({'recording.csv'})));
end

function test_inputs_are_left_alone()
    x = check.samples(3000) + 5;
    copy = x + 0;
    first = vargc.series_prepare(x);
    kept = first + 0;
    vargc.series_prepare(2 * x);
    vargc.var_filter(vargc.var_example(), x);
    assert(isequal(x, copy) && isequal(first, kept));
end
