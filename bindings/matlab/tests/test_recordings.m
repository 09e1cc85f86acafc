function tests = test_recordings()
    % TEST_RECORDINGS What real recordings hold: that each warning arrives with its numbers, and each cure works.
    tests = localfunctions();
end

function test_named_bands_need_a_rate()
    x = check.samples(300);
    model = vargc.var_fit(x, 2);
    check.warns('vargc:no_rate', '', @() vargc.granger_bands(model, {[0, 0.1], 'hf'}));
    check.warns('vargc:no_rate', '', @() vargc.granger_windows(x, 150, 'order', 2, 'bands', 'hf'));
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
