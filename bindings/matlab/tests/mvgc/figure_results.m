function results = figure_results(release, name)
    % Makes the calls of one set of figures, with MVGC or the drop-in on the path.
    switch name
        case 'seeded'
            results = seeded_calls(release);
        case 'routes'
            results = route_calls(release, fixed_inputs('trials'));
        case 'helpers'
            results = helper_calls(release, fixed_inputs('trials'));
        case 'random'
            results = random_calls();
        case {'rare', 'spring', 'year_before'}
            results = rare_calls(name, getfield(fixed_inputs('trials'), 'X'));
        case 'fits'
            results = struct('trials', fit_calls(fixed_inputs('trials')), 'single', fit_calls(fixed_inputs('single')));
        otherwise
            results = figure_calls(release, required_inputs(name));
    end
end

function r = fit_calls(inputs)
    % Where MVGC 1.0 differs from later releases.
    X = inputs.X;
    for mode = {'LWR', 'OLS'}
        [A, V] = tsdata_to_var(X, 4, mode{1});
        [aic, bic, moaic, mobic] = tsdata_to_infocrit(X, 6, mode{1}, false);
        r.(mode{1}) = struct('A', A, 'V', V, 'aic', aic, 'bic', bic, 'orders', [moaic, mobic], ...
                             'gc', autocov_to_pwcgc(var_to_autocov(A, V, [], 1e-12)), ...
                             'gcca', GCCA_tsdata_to_pwcgc(X, 2, mode{1}));
    end
end

function r = random_calls()
    % MVGC2's random models, from the same seed.
    rng_seed(7);
    r.stream = randn(1, 3);
    [r.var, r.var_rate] = var_rand(3, 4, 0.9);
    r.masked_var = var_rand(tnet5(), 3, 0.8, 0.5);
    % MVGC's bisection stops at its tolerance, so that is tightened.
    [r.correlation, r.correlation_root] = corr_rand(4, 0.5, [], 1e-13);
    r.relative_correlation = corr_rand(3, -0.5, 3, 1e-13);
    % MVGC's own search fails on some draws.
    rng_seed(2);
    [A, C, K, r.inverse_radius] = iss_rand(2, 3, 0.9);
    [r.A, r.C, r.K] = deal(A, C, K);
    [r.X, r.Z, r.E, r.discarded] = ss_to_tsdata(A, C, K, [2 0.5; 0.5 1], 5, 2);
    r.changing = var_to_tsdata_nonstat(0.3 * randn(2, 2, 2, 6), [2 0.5; 0.5 1], 2);
end
