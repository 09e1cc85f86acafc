function tests = test_links()
    % TEST_LINKS Pair fits, lists of links, groups and directions.
    tests = localfunctions();
end

function refused(words, work)
    check.fails('vargc:invalid_argument', words, work);
end

function x = five_channels()
    x = vargc.var_simulate(vargc.var_example('five'), 600, 'seed', 1);
end

function test_pair_fits_are_separate_fits()
    x = check.samples(500);
    pairs = vargc.granger_pairs(x, 'order', 'bic', 'freqs', [0.1, 0.3]);
    alone = vargc.var_fit(x([3, 1], :), 'bic');
    check.near(pairs.values([3, 1], [3, 1], :), vargc.granger_spectrum(alone, [0.1, 0.3]), 1e-9);
    check.near([pairs.orders(3, 1), pairs.freqs], [size(alone.coefficients, 3), 0.1, 0.3], 0);
    refused('always fits each pair', @() vargc.granger_pairs(x, 'pair_fits', false));
end

function test_pair_fits_come_with_tests()
    x = check.samples(500);
    pairs = vargc.granger_pairs(x, 'order', 3);
    alone = vargc.granger_test(x(2:3, :), 'order', 3);
    check.near([pairs.statistic(2:3, 2:3), pairs.p_value(2:3, 2:3)], [alone.statistic, alone.p_value], 1e-8);
    for untested = {{'ridge', 0.1}, {'direction', 'net'}, {'pdc', 0.1}, {'igc', 0.1}}
        assert(~isfield(vargc.granger_pairs(x, untested{1}{:}, 'order', 3), 'p_value'), untested{1}{1});
    end
    assert(~isfield(vargc.granger_pairs(check.samples(128, 'trials', 50), 'estimator', 'multitaper'), 'p_value'));
    check.fails('vargc:unsupported', '', @() vargc.granger_pairs(x, 'ridge', 0.1, 'test', 'lr', 'order', 3));
end

function test_leading_options_of_pair_fits()
    x = check.samples(300);
    named = vargc.granger_pairs(x, 'measure', 'igc', 'bands', 'hf', 'order', 'bic', 'fs', 1);
    assert(isequaln(vargc.granger_pairs(x, 'igc', [], 'hf', 'bic', 'fs', 1), named));
    assert(isequaln(vargc.granger_pairs(x, 'igc', 0.1, 'order', 2), vargc.granger_pairs(x, 'igc', 0.1, [], 2)));
    check.fails('vargc:unknown_option', 'no option "ordr"', @() vargc.granger_pairs(x, 'ordr', 2));
    refused('choose from gc', @() vargc.granger_pairs(x, 'cg'));
end

function test_a_seed_against_all()
    x = five_channels();
    whole = vargc.granger_pairs(x, 'order', 3);
    outward = vargc.granger_pairs(x, 'order', 3, 'from', 2);
    check.near([outward.pairs, outward.values], [2, 2, 2, 2; 1, 3, 4, 5; whole.values([1, 3:5], 2).'].');
    inward = vargc.granger_pairs(x, 'order', 3, 'to', 5, 'given', 1);
    check.near(inward.pairs, [2, 5; 3, 5; 4, 5], 0);
    refused('one channel', @() vargc.granger_pairs(x, 'from', 1:2));
end

function test_a_list_of_links()
    model = vargc.var_example();
    gc = vargc.granger(model);
    check.near(vargc.granger(model, 'pairs', [1, 3; 2, 3; 1, 2]), [gc(3, 1); gc(3, 2); gc(2, 1)]);
    check.near(vargc.granger(model, 'pairs', {'RESP', 'RR'; 2, 'RR'}), gc(3, 1:2).');
    check.near(vargc.granger(model, 'pairs', []), gc);
    for pairs = {[1, 2, 3], zeros(0, 2), 'RR', [true, true]}
        refused('a row [source target]', @() vargc.granger(model, 'pairs', pairs{1}));
    end
    refused('one of the three', @() vargc.granger(model, 'pairs', [1, 2], 'from', 1, 'to', 2));
end

function test_regions()
    x = five_channels();
    model = vargc.var_fit(x, 3, 'names', {'a', 'b', 'c', 'd', 'e'});
    groups = struct('front', {{'b', 'a'}}, 'back', [5, 3]);
    expected = [NaN, vargc.granger(model, 'from', [3, 5], 'to', 1:2)
                vargc.granger(model, 'from', 1:2, 'to', [3, 5]), NaN];
    regions = vargc.granger_regions(model, groups);
    check.near(regions.values, expected);
    assert(isequal(regions.names, {'front', 'back'}));
    regions = vargc.granger_regions(x, {1:2, [3, 5]}, 'order', 3, 'group_names', {'left A', 'right B'});
    check.near(regions.values, expected);
    assert(isequal(regions.names, {'left A', 'right B'}) && regions.orders(2, 1) == 3);
    assert(isequal(getfield(vargc.granger_regions(model, {1:2, {'c', 'e'}}), 'names'), {'a+b', 'c+e'}));
    [spectra, ~, flags] = vargc.granger_spectrum(model, 0.1, 'groups', groups);
    regions = vargc.granger_regions(model, groups, 'gc', 0.1);
    assert(isequaln({regions.values, regions.flags}, {spectra, flags}));
    windows = vargc.granger_windows(x, 600, 'order', 3, 'groups', {1:2, [3, 5]});
    check.near(windows.values, expected);
    refused('applies to samples', @() vargc.granger_regions(model, groups, 'order', 2));
    refused('needs the option groups', @() vargc.granger_regions(model));
    refused('must be a struct', @() vargc.granger_regions(model, 1:5));
    refused('group back asks for "z"', @() vargc.granger_regions(model, struct('front', 1, 'back', 'z')));
    refused('each of the 2 groups', @() vargc.granger_regions(model, groups, 'group_names', 'one'));
end

function test_components_of_regions()
    x = check.samples(500);
    doubled = [x(1, :); 2 * x(1, :); x(2:3, :)];
    expected = vargc.granger_regions(x, {1, 2, 3}, 'order', 2);
    for components = {1, 0.9, 'rank'}
        reduced = vargc.granger_regions(doubled, {1:2, 3, 4}, 'order', 2, 'components', components{1});
        check.near(reduced.values, expected.values, 1e-9);
    end
    refused('or ''rank''', @() vargc.granger_regions(x, {1, 2}, 'components', 'count'));
end

function test_time_reversal()
    model = vargc.var_example();
    reversed = vargc.var_reverse(model);
    check.near(vargc.var_autocov(reversed, 3), permute(vargc.var_autocov(model, 3), [2, 1, 3]), 1e-8);
    assert(isequal(reversed.names, model.names));
    backward = vargc.granger(reversed);
    change = vargc.granger(model) - backward;
    check.near(vargc.granger(model, 'direction', 'reversed'), backward);
    check.near(vargc.granger(model, 'direction', 'net_difference'), change - change.');
end

function test_gain_and_phase()
    model = vargc.var_model([0, 0; 3, 0], eye(2), 'zero_lag_order', 1:2);
    check.near(vargc.granger_spectrum(model, 0.1, 'measure', 'gain', 'from', 1, 'to', 2), 3);
    check.near(vargc.granger_spectrum(model, 0.1, 'measure', 'phase', 'from', 1, 'to', 2), -0.2 * pi);
end

function test_an_unstable_pair_keeps_its_test()
    x = filter(1, [1, -1.02], check.samples(300), [], 2);
    settings = {x(1:2, :), 'order', 2, 'extra_lags', 1, 'intercept', true};
    previous = warning('off', 'all');
    restore = onCleanup(@() warning(previous));
    pairs = vargc.granger_pairs(settings{:});
    raised = vargc.last_warnings();
    assert(strcmp(raised(end).identifier, 'vargc:part_failed') && all(isnan(pairs.values(:))));
    check.near(pairs.p_value, getfield(vargc.granger_test(settings{:}), 'p_value'));
    check.fails('vargc:unstable', 'radius', @() vargc.granger_pairs(x(1:2, :), 'pdc', 0.1, 'order', 2));
end
