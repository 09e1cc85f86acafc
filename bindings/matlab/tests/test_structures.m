function tests = test_structures()
    % TEST_STRUCTURES Other toolboxes' structures as samples, and work that is spread over workers.
    tests = localfunctions();
end

function [x, settings] = epochs()
    x = check.samples(200, 'trials', 4);
    settings = {'names', {'Fz', 'Cz', 'Pz'}, 'fs', 100};
end

function test_fieldtrip()
    [x, settings] = epochs();
    times = (0:199) / 100 - 0.5;
    raw = struct('trial', {reshape(num2cell(x, [1, 2]), 1, [])}, 'time', {repmat({times}, 1, 4)}, ...
                 'label', {settings{2}.'}, 'fsample', 100, 'cfg', struct('callback', @sin));
    locked = struct('trial', permute(x, [3, 1, 2]), 'time', times, 'label', {settings{2}});
    expected = vargc.granger_windows(x, 100, 'order', 2, settings{:}, 'start_time', -0.5);
    check.near(expected.times, [-0.005, 0.995]);
    for data = {raw, locked}
        result = vargc.granger_windows(data{1}, 100, 'order', 2);
        check.near([result.values(:); result.times(:)], [expected.values(:); expected.times(:)]);
        assert(isequal(result.names, settings{2}));
    end
    raw.time{2} = times + 2;
    check.fails('vargc:invalid_argument', 'do not line up', @() vargc.granger_windows(raw, 100));
    assert(getfield(vargc.var_fit(raw, 2), 'fs') == 100);
end

function test_eeglab()
    [x, settings] = epochs();
    set = struct('data', single(x), 'srate', 100, 'xmin', -0.5, 'chanlocs', struct('labels', settings{2}), ...
                 'event', struct('type', {'stimulus', 'boundary'}, 'latency', {20, 200.5}));
    expected = vargc.var_fit(single(x), 2, settings{:});
    model = vargc.var_fit(set, 2);
    assert(isequal({model.coefficients, model.names, model.fs}, {expected.coefficients, expected.names, 100}));
    cohort = vargc.granger_cohort([set, set], 'order', 2);
    check.near(cohort.values(:, :, 1, 2), vargc.granger(expected));

    set.data = x(:, 1:400);
    check.near(vargc.granger(vargc.var_fit(set, 2)), vargc.granger(vargc.var_fit(x(:, :, 1:2), 2)), 0);
    check.fails('vargc:invalid_argument', 'pop_loadset', @() vargc.var_fit(setfield(set, 'data', 'eeg.fdt')));
end

function test_models_fit_into_one_array()
    x = check.samples(200);
    models = [vargc.var_fit(x, 2), vargc.var_model(0.5, 1)];
    models(1).note = @sin;
    check.near(vargc.granger(models(1)), vargc.granger(vargc.var_fit(x, 2)), 0);
end

function test_workers_give_the_same_result()
    x = check.samples(300, 'trials', 5);
    recordings = reshape(num2cell(x, [1, 2]), 1, []);
    recordings{4}(2, :) = 0;
    previous = [warning('off', 'vargc:findings'), warning('off', 'vargc:part_failed')];
    restore = onCleanup(@() warning(previous));
    calls = {@(varargin) vargc.granger_study(recordings, {'gc', 'igc'}, {'lf', 'hf'}, 'fs', 1, varargin{:})
             @(varargin) vargc.granger_cohort(recordings, 'order', 2, varargin{:})
             @(varargin) vargc.granger_surrogate(x, 'order', 2, 'replicates', 39, varargin{:})};
    for call = calls.'
        rng(1);
        expected = call{1}();
        for workers = [2, 7]
            rng(1);
            assert(isequaln(call{1}('workers', workers), expected));
        end
    end
    check.fails('vargc:invalid_argument', 'workers', @() calls{2}('workers', 0.5));
end
