function tests = test_findings()
    % What the drop-in says about data, and where it runs on as MVGC does.
    tests = named({@findings_come_once, @hidden_warnings_are_not_spent, @unstable_spectra_are_finite, ...
                   @filtered_data_keep_their_gc, @hidden_routines_are_reached, @rotations_find_the_link, ...
                   @unit_roots_are_told, @times_as_text});
end

function findings_come_once()
    X = randn(3, 2000) + [6; 5; -4] * linspace(0, 1, 2000); %#ok<NASGU>
    fit = 'A = tsdata_to_var(X, 3, ''OLS'');';
    previous = warning('off', 'vargc:mvgc:findings');
    printed = evalc(fit);
    warning(previous);
    assert(isempty(printed));
    unchecked = eval('A');
    lastwarn('');
    printed = evalc(fit);
    [~, recorded] = lastwarn();
    assert(any(strfind(printed, 'not stationary')) && ~strncmp(recorded, 'vargc:', 6) && isequal(eval('A'), unchecked));
    assert(isempty(evalc(fit)));
    advice = regexp(printed, 'vargc\.granger_test\([^)]*\)', 'match', 'once');
    evalc(['guarded = ', advice, ';']);
    assert(~any(vargc.adjust_p(eval('guarded.p_value(:)'), 'fdr') < 0.05));
end

function hidden_warnings_are_not_spent()
    X = [randn(2, 50), [NaN; 1]]; %#ok<NASGU>
    state = warn_supp();
    evalc('tsdata_to_var(X, 1);');
    warn_test(state, false);
    assert(any(strfind(evalc('tsdata_to_var(X, 1);'), 'vargc.var_fit(X, p, ''gaps'', ''split'')')));
end

function unstable_spectra_are_finite()
    expected = 2 ./ abs(1 - 1.001 * exp(-1i * pi * reshape(0:8, 1, 1, []) / 8)).^2;
    for spectrum = {@() var_to_cpsd(1.001, 2, 8), @() ss_to_cpsd(1.001, 1.001, 1, 2, 8)}
        expect_close(expect_warning(spectrum{1}, 'vargc:mvgc:unstable', 'radius') ./ expected, ones(1, 1, 9), 1e-9);
    end
end

function filtered_data_keep_their_gc()
    % Ten poles at 0.8 in each channel leave next to no power at high frequencies.
    taps = -poly(0.8 * ones(1, 10));
    A = eye(2) .* reshape(taps(2:end), 1, 1, []);
    A(2, 1, 1) = 1e-6;
    G = var_to_autocov(A, eye(2), -400);
    expect_close(autocov_to_pwcgc(G), var_to_pwcgc(A, eye(2)), 1e-12);
    assert(any(strfind(evalc('autocov_to_pwcgc(4 * G);'), 'rounding has lost')));
end

function hidden_routines_are_reached()
    [folder, cleaner] = scratch_folder(); %#ok<ASGLU>
    for name = {'lbqtest', 'var_to_erate'}
        write_file(fullfile(folder, [name{1}, '.m']), ['function n = ', name{1}, '(varargin)'], 'n = nargin;', 'end');
    end
    addpath(folder, '-end');
    assert(lbqtest(1:9, 'Lags', 3) == 3 && lbqtest(1:9) == 1 && var_to_erate(1, 2) == 2);
    assert(numel(lbqtest(randn(2, 99), 1, 4)) == 4);
end

function rotations_find_the_link()
    X = var_to_tsdata([0.5 0; 0.4 0.3], eye(2), 500);
    [F, pval, A, C, K, V] = tsdata_to_ss_pwcgc_permtest(X, 4, 2, 20, 20);
    expect_close(F, ss_to_pwcgc(A, C, K, V), 1e-12);
    assert(pval(2, 1) == 0 && pval(1, 2) > 0);
    [~, pval] = tsdata_to_var_mvgc_permtest(X, 2, 1, 1, 'OLS', 20, -10);
    assert(pval == 0);
end

function unit_roots_are_told()
    X = randn(2, 1000, 3);
    X(2, :, :) = cumsum(X(2, :, :), 2);
    [statistics, critical] = mvgc_adf(X, 0.01, 4);
    assert(isequal(statistics < critical, repmat([true false], 3, 1)));
    [statistics, critical] = mvgc_kpss(X, 0.01, 4);
    assert(isequal(statistics > critical, repmat([false true], 3, 1)));
end

function times_as_text()
    assert(isequal(arrayfun(@timestr, [5.5 61.25 3600 90061.2], 'UniformOutput', false), ...
                   {'5.50 secs', '1:01.25 secs', '1:0:00.00 secs', '25:1:01.20 secs'}));
end
