function tests = test_inference()
    % TEST_INFERENCE Tests, intervals, seeds and replicate ranges.
    tests = localfunctions();
end

function test_f_test()
    x = check.samples(1000);
    [~, full] = check.regression({x}, 2, 3, 1:3);
    [~, reduced] = check.regression({x}, 2, 3, [2, 3]);
    statistic = (sum(reduced.^2) / sum(full.^2) - 1) * 992 / 2;
    test = vargc.granger_test(x, 'order', 2);
    check.near([test.statistic(3, 1), test.df1(3, 1), test.df2(3, 1), test.order], [statistic, 2, 992, 2], 1e-8);
    check.near(log(test.p_value(3, 1)), -496 * log(1 + statistic / 496), 1e-8);
    assert(test.p_value(3, 1) < 1e-40);
    ratio = vargc.granger_test(x, 'order', 2, 'test', 'lr', 'from', 1, 'to', 3, 'intercept', true);
    assert(isinf(ratio.df2));
end

function test_spectral_p_values_of_a_recording()
    % Those of a prototype in NumPy, from SAP to RR.
    x = check.recording('cardio/spontaneous.csv');
    at_one = vargc.granger_test(x, 'order', 3, 'freqs', 0.1);
    bands = vargc.granger_test(x, 'order', 3, 'bands', [0.04, 0.15; 0.15, 0.4; 0, 0.5], 'from', 2, 'to', 1);
    check.near([at_one.p_value(1, 2); bands.p_value(:)], [0.156457; 0.0936251; 0.646126; 0.178453], 1e-6);
end

function test_anywhere_in_frequency()
    x = check.samples(256);
    settings = {'order', 2, 'freqs', [0.1, 0.2, 0.4], 'anywhere', true};
    test = vargc.granger_test(x, settings{:});
    check.near(test.value, vargc.granger_spectrum(vargc.var_fit(x, 2), test.freqs), 1e-8);
    assert(test.p_anywhere(3, 2) < 1e-6 && test.p_anywhere(2, 3) > 0.01);
    assert(all(test.debiased(3, 2, :) < test.value(3, 2, :)));
    test = vargc.granger_surrogate(x, settings{:}, 'replicates', 39, 'seed', 1, 'scheme', 'model');
    check.near(test.p_anywhere, min(test.p_adjusted, [], 3));
    assert(test.p_anywhere(3, 2) == 1 / 40);
end

function test_distributions()
    values = [0.5, 2; NaN, 9];
    check.near(vargc.f_distribution(values, 2, 'what', 'survival'), exp(-values / 2));
    check.near(vargc.f_distribution(values, 2, 10), 1 - (1 + values / 5).^-5);
    check.near(vargc.f_distribution(4, 1, Inf, 'noncentrality', 1), (erf(1 / sqrt(2)) + erf(3 / sqrt(2))) / 2);
    critical = vargc.gc_distribution(0.05, 998, 2, 'what', 'critical', 'given', 1);
    check.near(critical, -log(0.05) / 496);
    check.near(vargc.gc_distribution(critical, 998, 2, 'given', 1), 0.95);
    assert(vargc.gc_distribution(0.5, 998, 2, 'what', 'quantile', 'true_gc', 0.3) > 0.29);
    check.near(vargc.empirical_distribution(0.5, [1, 2, 3; 30, 10, 20], 'what', 'quantile'), [2; 20]);
    check.near(vargc.empirical_distribution([2, 99], [1, 2, 3; 30, 10, 20]), [0.5, 1]);
    check.near(vargc.empirical_distribution([0, 2; 2, 99], [3, 1, 2]), [0, 0.5; 0.5, 1]);
    check.near(vargc.adjust_p([0.01, NaN; 0.04, 0.03]), [0.03, NaN; 0.06, 0.06]);
    check.near(vargc.adjust_p([0.01, 0.04], 'bonferroni'), [0.02, 0.08]);
end

function test_paired_comparison()
    first = [1, 2, 3, 4, 5, 6; 2, 4, 1, NaN, 7, 9] * 1.5;
    second = [zeros(1, 6); 1:6];
    ranks = check.warns('vargc:missing_pairs', '5 of the 6', @() vargc.compare_paired(first, second));
    check.near([ranks.statistic(1), ranks.p_value(1), ranks.effect(1)], [21, 2 / 64, 1]);
    check.near(ranks.pairs, [6; 5], 0);
    student = vargc.compare_paired(first(1, :).', second(1, :), 'test', 't');
    t = mean(first(1, :)) / std(first(1, :)) * sqrt(6);
    check.near([student.statistic, student.p_value], [t, betainc(5 / (5 + t^2), 2.5, 0.5)]);
    assert(isequal({ranks.test, student.test}, {'wilcoxon', 't'}));
    check.fails('vargc:invalid_argument', 'differ in size', @() vargc.compare_paired(first, second.'));
end

function test_surrogate_p_values_count_the_draws()
    x = check.samples(128);
    [test, draws] = vargc.granger_surrogate(x, 'order', 2, 'freqs', [0.1, 0.4], 'replicates', 39, 'seed', 5);
    assert(isequal(size(draws), [3, 3, 2, 39]));
    check.near(test.observed, vargc.granger_spectrum(vargc.var_fit(x, 2), [0.1, 0.4]));
    check.near(test.p_value, (1 + sum(draws >= test.observed, 4)) / 40 + 0 * test.observed);
    kept = vargc.granger_surrogate(x, 'order', 2, 'freqs', test.freqs, 'replicates', 39, 'seed', 5, 'keep_draws', true);
    assert(isequaln(kept, setfield(test, 'draws', draws)));
    sorted = sort(draws, 4);
    check.near(test.threshold, sorted(:, :, :, 38));
end

function test_bootstrap_interval()
    [interval, draws] = vargc.granger_bootstrap(check.samples(500), 'order', 2, 'from', 1, 'to', 3, ...
                                                'replicates', 199, 'alpha', 0.1, 'seed', 5);
    sorted = sort(draws(:));
    check.near([interval.lower; interval.upper], sorted([10, 190]));
end

function test_ranges_join_exactly()
    x = check.samples(128);
    settings = {'order', 2, 'from', 1, 'to', 3, 'seed', 9, 'fs', 1};
    jobs = {@(varargin) vargc.granger_surrogate(x, settings{:}, 'bands', {'lf', 'hf'}, 'scheme', 'block', varargin{:})
            @(varargin) vargc.granger_bootstrap(x, settings{:}, varargin{:})
            @(varargin) vargc.granger_local_test(x, settings{:}, 'windows', [1, 64], varargin{:})};
    for index = 1:numel(jobs)
        job = jobs{index};
        whole = rmfield(job('replicates', 41, 'threads', 2), 'seed');
        parts = {job('replicates', 1, 'draws_only', true), ...
                 job('replicates', 40, 'first_replicate', 1, 'draws_only', true, 'threads', 1)};
        assert(whole.replicates == 41);
        assert(isequaln(rmfield(job('draws', parts), 'seed'), whole));
        assert(isequaln(rmfield(job('draws', cat(ndims(parts{2}), parts{:})), 'seed'), whole));
        check.fails('vargc:invalid_argument', 'shape', @() job('draws', ones(2, 41)));
    end
end

function test_local_windows_count_from_one()
    x = check.samples(128);
    [local, gc] = vargc.granger_local(vargc.var_fit(x, 2), x, 'from', 1, 'to', 3);
    test = vargc.granger_local_test(x, 'order', 2, 'from', 1, 'to', 3, 'windows', [10, 50; 51, 128], ...
                                    'replicates', 39, 'seed', 1);
    check.near(test.observed, [gc; mean(local(10:50)); std(local(10:50)); mean(local(51:128)); std(local(51:128))]);
    assert(test.lower < 0 && test.upper > 0);
    assert(isequaln({test.local, test.windows, test.replicates}, {local, [10, 50; 51, 128], 39}));
    map = vargc.granger_local_map(x, 'order', 2, 'from', 1);
    test = vargc.granger_local_test(x, 'order', 2, 'from', 1, 'map', true, 'replicates', 39, 'seed', 1);
    check.near(test.local, map.average, 0);
end

function test_rng_governs_the_seed()
    x = check.samples(64);
    jobs = {@() vargc.var_simulate(vargc.var_example(), 10), @() vargc.series_surrogate(x), ...
            @() vargc.granger_bootstrap(x, 'order', 2, 'replicates', 39)};
    for index = 1:numel(jobs)
        rng(4);
        first = jobs{index}();
        second = jobs{index}();
        rng(4);
        assert(isequaln(jobs{index}(), first) && ~isequaln(second, first));
    end
    assert(isequaln(vargc.granger_bootstrap(x, 'order', 2, 'replicates', 39, 'seed', first.seed), first));
    rng(4);
    expected = rand();
    rng(4);
    vargc.series_surrogate(x, 'seed', 1);
    assert(rand() == expected);
end

function test_surrogates_keep_the_values()
    x = check.samples(101);
    y = vargc.series_surrogate(x, 'seed', 2);
    check.near(sort(y, 2), sort(x - mean(x, 2), 2));
    check.near(abs(fft(vargc.series_surrogate(x, 'phase', 'seed', 2), [], 2)), abs(fft(x - mean(x, 2), [], 2)));
end
