function tests = test_lifetime()
    % TEST_LIFETIME Progress, cancelling, unloading, and that nothing leaks.
    tests = localfunctions();
end

function result = long_job(varargin)
    result = vargc.granger_surrogate(check.samples(128), 'order', 2, 'replicates', 200, 'seed', 1, varargin{:});
end

function nest(~)
    vargc.granger(vargc.var_fit(check.samples(50), 1));
    check.fails('vargc:not_a_model', '', @() vargc.granger(1));
    clear('vargc_mex');
end

function test_progress_is_reported()
    fractions = str2num(evalc('long_job(''progress'', @(fraction) fprintf(''%.17g '', fraction));')); %#ok<ST2NM>
    assert(numel(fractions) > 1 && issorted(fractions) && fractions(1) >= 0 && fractions(end) == 1);
    assert(~isempty(regexp(evalc('long_job(''progress'', true);'), '^vargc: .*100%\n$', 'once')));
    assert(isempty(evalc('long_job();')));
end

function test_a_callback_cancels()
    check.fails('vargc:cancelled', 'cancelled', @() long_job('replicates', 1e6, 'progress', @(fraction) false));
    check.fails('mine:stop', '50% done', @() long_job('progress', @(fraction) error('mine:stop', '50%% done')));
    assert(isequaln(long_job('progress', @(fraction) true), long_job()));
end

function test_a_callback_may_use_vargc()
    assert(isequaln(long_job('progress', @nest), long_job()));
end

function test_unloading_between_calls()
    expected = long_job();
    for repeat = 1:20
        clear('mex');
        clear('vargc_mex');
        assert(isequaln(long_job('threads', 2), expected));
    end
end

function does_not_leak(work)
    % The smallest handle, lost on every call, would add over 2000 kB.
    for repeat = 1:500
        work();
    end
    before = check.memory('VmRSS');
    for repeat = 1:10000
        work();
    end
    growth = check.memory('VmRSS') - before;
    assert(growth < 1000, '10000 calls kept %d kB', growth);
end

function analyse(x)
    model = vargc.var_fit({x, int16(x)}, 2, 'names', {'a', 'b', 'c'});
    [~, ~, ~] = vargc.granger_spectrum(model, [0.1, 0.2], 'from', 'a', 'to', 'c');
    vargc.var_diagnose(model, x);
    vargc.var_model(eye(3) / 2, eye(3), 'mean', 1:3);
    vargc.stream_push(vargc.local_stream(model, 'from', 1, 'to', 2), x);
end

function test_repeated_calls_do_not_leak()
    x = check.samples(100);
    previous = [warning('off', 'vargc:spectrum_mean'), warning('off', 'vargc:evoked')];
    restore = onCleanup(@() warning(previous));
    does_not_leak(@() analyse(x));
end

function test_errors_do_not_leak()
    x = check.samples(100);
    model = vargc.var_example();
    does_not_leak(@() check.fails('vargc:invalid_argument', '', @() vargc.granger_local(model, x, 'from', 1, 'to', 1)));
    does_not_leak(@() check.fails('vargc:cancelled', '', @() vargc.granger_bootstrap(x, 'order', 2, 'seed', 1, ...
                                                                                     'progress', @(done) false)));
end

function forget(folder)
    rmpath(folder);
    vargc.internal.remove_folder(folder);
end

function test_a_host_error_in_mid_call_does_not_leak()
    % The gateway calls rand while it holds the series and the query, and this one fails.
    x = check.samples(100);
    folder = tempname();
    mkdir(folder);
    file = fopen(fullfile(folder, 'rand.m'), 'w');
    fprintf(file, '%s\n', 'function value = rand()', 'error(''fixture:rand'', ''failed on purpose'');');
    fclose(file);
    previous = [warning('off', 'Octave:shadowed-function'), warning('off', 'MATLAB:dispatcher:nameConflict')];
    addpath(folder);
    warning(previous);
    restore = onCleanup(@() forget(folder));
    does_not_leak(@() check.fails('fixture:rand', '', @() vargc.granger_surrogate(x)));
    clear('vargc_mex');
    assert(isstruct(vargc.var_fit(x, 2)));
end

function count = running_threads()
    count = check.memory('Threads');
end

function test_no_thread_outlives_a_call()
    long_job();
    before = running_threads();
    check.fails('mine:stop', '', @() long_job('replicates', 1e6, 'progress', @(fraction) error('mine:stop', 'stop')));
    long_job('progress', @(fraction) long_job('replicates', 39));
    assert(running_threads() <= before && ~mislocked('vargc_mex'));
end

function recurse(~)
    long_job('progress', @recurse);
end

function test_endless_nesting_is_refused()
    check.fails('vargc:invalid_argument', 'nested too deeply', @() recurse(0));
    assert(isstruct(long_job()) && ~mislocked('vargc_mex'));
end

function test_messages_come_back_from_the_worker()
    watched = {'progress', @(fraction) true};
    check.warns('vargc:order_at_edge', 'max_order', @() vargc.var_fit(check.samples(200), 'max_order', 1, watched{:}));
    check.fails('vargc:unstable', '1.1', @() vargc.granger(vargc.var_model(1.1 * eye(2), eye(2)), watched{:}));
end

function test_small_input_with_long_work()
    % It outlasts the unwatched attempt on most machines, and must then give the same result.
    job = {vargc.var_example(), 'solver', 'masked', 'lags', 500};
    assert(isequaln(vargc.granger(job{:}), vargc.granger(job{:}, 'progress', @(fraction) true)));
end
