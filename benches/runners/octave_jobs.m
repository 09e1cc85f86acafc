function octave_jobs(library, toolbox, job, folder, channels, order, budget)
    % OCTAVE_JOBS  Time one job in MVGC2 or in the vargc toolbox. See compare.py for the files.
    if strcmp(library, 'mvgc')
        pkg('load', 'statistics', 'control');
        for part = {'core', 'gc', 'stats', 'utils', 'mex'}
            addpath(genpath(fullfile(toolbox, part{1})));
        end
    else
        addpath(toolbox);
    end
    samples = reshape(read_doubles(folder, 'samples'), channels, []);
    coefficients = reshape(read_doubles(folder, 'coefficients'), channels, channels, []);
    covariance = reshape(read_doubles(folder, 'covariance'), channels, []);
    parts = read_doubles(folder, 'spectrum');
    spectrum = reshape(complex(parts(1:2:end), parts(2:2:end)), channels, channels, []);
    system = cell(1, 4);
    if strcmp(job, 'state_space_spectra')
        [system{:}] = tsdata_to_ss(samples, 20, 30);
    end

    jobs.mvgc.spectral_gc = @() var_to_spwcgc(coefficients, covariance, 512);
    jobs.mvgc.time_gc = @() var_to_pwcgc(coefficients, covariance);
    jobs.mvgc.ols = @() tsdata_to_var(samples, order, 'OLS');
    jobs.mvgc.lwr = @() tsdata_to_var(samples, order, 'LWR');
    jobs.mvgc.order = @() best_orders(samples);
    jobs.mvgc.f_tests = @() f_tests(samples, order);
    jobs.mvgc.fit_and_spectra = @() fit_and_spectra(samples, order);
    jobs.mvgc.from_spectrum = @() cpsd_to_spwcgc(spectrum);
    jobs.mvgc.state_space = @() state_space_covariance(samples, 20);
    jobs.mvgc.state_space_spectra = @() ss_to_spwcgc(system{:}, 256);
    frequencies = linspace(0, 0.5, 513);
    jobs.vargc.spectral_gc = @() vargc.granger_spectrum(vargc.var_model(coefficients, covariance), ...
                                                        'freqs', frequencies, 'threads', 2);
    jobs.vargc.ols = @() fitted_coefficients(samples, order);

    fprintf('note %s\n', version('-blas'));
    begun = tic();
    while true
        start = tic();
        result = jobs.(library).(job)();
        fprintf('seconds %.9f\n', toc(start));
        if toc(begun) > budget
            break
        end
    end
    file = fopen(fullfile(folder, 'result'), 'w');
    fwrite(file, result, 'double');
    fclose(file);
end

function values = read_doubles(folder, name)
    values = [];
    file = fopen(fullfile(folder, name), 'r');
    if file >= 0
        values = fread(file, Inf, 'double');
        fclose(file);
    end
end

function coefficients = fitted_coefficients(samples, order)
    model = vargc.var_fit(samples, 'order', order, 'threads', 2);
    coefficients = model.coefficients;
end

function best = best_orders(samples)
    % The lattice takes one pass, where MVGC's least squares refits each order.
    [aic, bic, hqc] = tsdata_to_varmo(samples, 20, 'LWR', [], false);
    best = [aic, bic, hqc];
end

function p_values = f_tests(samples, order)
    [channels, count] = size(samples);
    statistics = var_to_pwcgc_tstat(samples, [], order, 'OLS', 'F');
    p_values = mvgc_pval(statistics, 'F', 1, 1, channels - 2, order, count, 1);
end

function spectra = fit_and_spectra(samples, order)
    [coefficients, covariance] = tsdata_to_var(samples, order, 'OLS');
    spectra = var_to_spwcgc(coefficients, covariance, 512);
end

function covariance = state_space_covariance(samples, horizon)
    [~, ~, ~, covariance] = tsdata_to_ss(samples, horizon, tsdata_to_ssmo(samples, horizon, []));
end
