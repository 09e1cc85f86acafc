function tests = test_resampling()
    % The permutation and bootstrap families, whose draws cannot equal MVGC's.
    tests = named({@shapes_and_seeds, @permutations_give_the_null, @bootstrap_gives_the_spread, @whole_job, ...
                   @simulations_give_the_null});
end

function shapes_and_seeds()
    [A, V] = chain();
    X = var_to_tsdata(A, V, 150, 2);
    % Each row: the draws in time, the draws in frequency, and the size of the first.
    cases = {@() permtest_tsdata_to_mvgc(X, 3, [1 2], 2, 5, 4), ...
             @() permtest_tsdata_to_smvgc(X, 3, [1 2], 2, 256, 5, 4), [4 1]
             @() permtest_tsdata_to_pwcgc(X, 2, [], 4, 'OLS', 1000, 1e-8), ...
             @() permtest_tsdata_to_spwcgc(X, 2, 256, 2, 4, 'OLS'), [4 3 3]
             @() bootstrap_tsdata_to_mvgc(X, 3, [1 2], 2, 4), ...
             @() bootstrap_tsdata_to_smvgc(X, 3, [1 2], 2, 256, 4), [4 1]
             @() bootstrap_tsdata_to_pwcgc(X, 2, 4, 1000), @() bootstrap_tsdata_to_spwcgc(X, 2, 256, 4), [4 3 3]};
    for k = 1:size(cases, 1)
        rng(3);
        in_time = cases{k, 1}();
        assert(isequal(size(in_time), cases{k, 3}) && nnz(isnan(in_time)) == 12 * (ndims(in_time) == 3));
        assert(~isequaln(cases{k, 1}(), in_time));
        % The same seed resamples in the same way, so each spectrum averages to its draw in time.
        rng(3);
        in_frequency = cases{k, 2}();
        assert(isequal(size(in_frequency), [cases{k, 3}(cases{k, 3} > 1), 257]));
        expect_close(smvgc_to_mvgc(in_frequency), in_time, 1e-8);
    end
    rng(3);
    by_default = permtest_tsdata_to_mvgc(X, 2, 1, 2, [], 4);
    rng(3);
    expect_close(permtest_tsdata_to_mvgc(X, 2, 1, 2, 2, 4, 'LWR'), by_default, 0);
    rng(3);
    assert(isequal(permtest_tsdata_to_mvgc(X, 2, 1, 2, 2, 4, 'OLS'), by_default));
end

function permutations_give_the_null()
    [A, V] = chain();
    draws = permtest_tsdata_to_pwcgc(var_to_tsdata(A, V, 500, 2), 2, [], 400);
    % Without coupling, GC times the observations averages about the order.
    expect_close(996 * squeeze(mean(draws, 1)), 2 + diag(nan(1, 3)), 0.6);
end

function bootstrap_gives_the_spread()
    [A, V] = chain();
    X = var_to_tsdata(A, V, 500, 200);
    repeated = zeros(200, 1);
    for k = 1:200
        [B, W] = tsdata_to_var(X(:, :, k), 2, 'OLS');
        repeated(k) = var_to_mvgc(B, W, 2, 1);
    end
    draws = bootstrap_tsdata_to_pwcgc(X(:, :, end), 2, 400);
    expect_close(std(draws(:, 2, 1)) / std(repeated), 1, 0.25);
    expect_close(mean(draws(:, 2, 1)), repeated(end), 0.3 * std(repeated));
end

function whole_job()
    % From samples to links by each of MVGC's routes, with no MVGC on the path.
    [truth, noise] = chain();
    links = [NaN 0 0; 1 NaN 0; 0 1 NaN];
    X = var_to_tsdata(truth, noise, 500, 4);
    [~, ~, ~, p] = tsdata_to_infocrit(X, 8, [], false);
    assert(p == 2);
    [A, V] = tsdata_to_var(X, p);
    [~, by_refits] = var_to_pwcgc(A, V, X, 'LWR');
    F = autocov_to_pwcgc(var_to_autocov(A, V, 1000));
    routes = {by_refits, mvgc_pval(F, p, 500, 4, 1, 1, 1), ...
              mvgc_pval(var_to_pwcgc_tstat(X, V, p, 'LWR', 'F'), 'F', 1, 1, 1, p, 500, 4), ...
              empirical_pval(F, permtest_tsdata_to_pwcgc(X, p, [], 300))};
    cellfun(@(pval) expect_close(significance(pval, 0.01, 'FDR'), links, 0), routes);
end

function simulations_give_the_null()
    [A, V] = chain();
    expect_close(mean(empirical_var_to_mvgc(A, V, 300, 1, 2, 1, false, 20)), var_to_mvgc(A, V, 2, 1), 0.06);
    assert(all(empirical_var_to_mvgc(A, V, 300, 1, 2, 1, true, 20) < 0.05));
    draws = empirical_var_to_spwcgc(A, V, 300, 1, 4, true, 2, [], [], 'OLS');
    assert(isequal(size(draws), [2 3 3 5]) && nnz(isnan(draws)) == 30 && max(draws(:)) < 0.2);
    assert(size(empirical_var_to_smvgc(A, V, 300, 1, 2, 1, [], false, 2), 2) == size(var_to_autocov(A, V), 3) + 1);
end
