function tests = test_scripts()
    % The sequences of calls that other toolboxes and MVGC 1.0's scripts make, on good and degenerate data.
    tests = named({@brainstorm_calls, @roiconnect_calls, @first_release_report, @published_cardio_fit});
end

function [good, degenerate] = recordings()
    [A, V] = chain();
    good = var_to_tsdata(A, V, 256, 8);
    gap = good;
    gap(2, 17, 3) = NaN;
    degenerate = {good([1 2 3 1], :, :), good - mean(good, 1), [good; zeros(1, 256, 8)], gap, good(:, 1:6, 1)};
end

function brainstorm_calls()
    [good, degenerate] = recordings();
    % Brainstorm looks for this file, and takes its folder for the plugin.
    assert(strcmp(fileparts(which('startup_mvgc')), fileparts(which('sfreqs'))));
    [F, f, seed, seed_spectrum] = brainstorm(single(good(:, :)));
    [A, V] = chain();
    expect_close(F, var_to_pwcgc(A, V), 0.06);
    expect_close(smvgc_to_mvgc(f), F, 1e-6);
    expect_close(seed, F(2, 1), 1e-6);
    expect_close(seed_spectrum, f(2, 1, :), 1e-6);
    for X = degenerate
        assert(isempty(expect_warning(@() brainstorm(X{1}), 'vargc:mvgc:failed', 'NaN')));
    end
end

function [F, f, seed, seed_spectrum] = brainstorm(X)
    % The calls of bst_connectivity, for all pairs and for a seed. It gives no fres, but counts on the default.
    evalc('[~, ~, p] = tsdata_to_infocrit(X, 10, ''LWR'');');
    [A, V] = tsdata_to_var(X, eval('p'), 'LWR');
    [G, info] = var_to_autocov(A, V);
    [F, f, seed, seed_spectrum] = deal([]);
    if ~info.error
        [F, f, seed] = deal(autocov_to_pwcgc(G), autocov_to_spwcgc(G), autocov_to_mvgc(G, 2, 1));
        seed_spectrum = nan(1, 1, size(G, 3) + 1);
        seed_spectrum(1, 1, :) = autocov_to_smvgc(G, 2, 1);
    end
end

function roiconnect_calls()
    [good, degenerate] = recordings();
    % It contrasts causality with that of the time-reversed process.
    contrast = roiconnect(good);
    assert(contrast(2, 1) > 0.1 && contrast(1, 2) < -0.1);
    for X = degenerate(1:4)
        assert(isbad(expect_warning(@() roiconnect(X{1}), 'vargc:mvgc:failed', 'NaN'), false));
    end
end

function contrast = roiconnect(X)
    [~, ~, ~, lags] = tsdata_to_infocrit(X, 10, [], 0);
    G = cpsd_to_autocov(tsdata_to_cpsd(X, 62.5, 'MT', 124), 2 * lags);
    assert(numel(sfreqs(62.5, 125)) == 63);
    contrast = reduced_gc(G) - reduced_gc(permute(G, [2 1 3]));
    assert(isequal(isbad(tsdata_to_autocov(X, lags)), isnan(lags)));
end

function F = reduced_gc(G)
    % Each source is left out by a Riccati equation of the model in state-space form.
    [coefficients, V] = autocov_to_var(G);
    n = size(V, 1);
    F = nan(n);
    if ~isposdef(V)
        return
    end
    [A, C, K] = ar2iss(coefficients);
    for source = 1:n
        kept = setdiff(1:n, source);
        [~, reduced, report] = ss2iss(A, C(kept, :), K * V * K', V(kept, kept), K * V(:, kept));
        assert(~sserror(report));
        F(kept, source) = log(diag(reduced) ./ diag(V(kept, kept)));
    end
    expect_close(F, var_to_pwcgc(coefficients, V), 1e-8);
end

function first_release_report()
    [~, info] = var_to_autocov(0.9 * eye(2), eye(2), 10); %#ok<ASGLU>
    assert(~isempty(strfind(evalc('var_info(info, true)'), 'WARNING')));
    [~, info] = var_to_autocov(1.1 * eye(2), eye(2)); %#ok<ASGLU>
    failed = false;
    evalc('failed = var_info(info, false);');
    assert(failed);
    expect_error(@() report_quietly(info), 'vargc:mvgc:failed', 'unstable');
end

function report_quietly(info) %#ok<INUSD>
    evalc('var_info(info, true)');
end

function published_cardio_fit()
    inputs = required_inputs('cardio');
    % What MVGC 1.0 and 1.3 give for the influence of pressure on the heart period.
    for expected = {'1.0', 0.01810249962; 1, 0.01722744269}'
        vargc_mvgc_release(expected{1});
        [A, V] = tsdata_to_var(inputs.X, inputs.p, 'LWR');
        expect_close(autocov_to_mvgc(var_to_autocov(A, V, 2000), 1, 2), expected{2}, 1e-9);
    end
end
