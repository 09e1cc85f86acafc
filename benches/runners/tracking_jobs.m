function tracking_jobs(dynet, toolbox, data, job)
    % TRACKING_JOBS Runs vargc and dynet_toolbox side by side, and prints a line of numbers for each case.
    warning('off', 'all');
    addpath(genpath(dynet), toolbox);
    fprintf('note %s\n', version('-blas'));
    if strcmp(job, 'speed')
        time_the_rat(data);
    else
        follow_switches();
    end
end

function time_the_rat(data)
    % Prints the seconds of vargc, of STOK, and of dynet's PDC.
    samples = dlmread(fullfile(data, 'rat', 'whisker.csv'), ',', 1, 2);
    x = reshape(samples.', 15, 360, 50);
    freqs = 4:4:200;
    for turn = 1:3
        start = tic();
        vargc.granger_track(x, 'order', 8, 'fs', 2000, 'measure', 'pdc', 'freqs', freqs);
        ours = toc(start);
        start = tic();
        filtered = dynet_SSM_STOK(permute(x, [3, 1, 2]), 8, 0.99);
        filtering = toc(start);
        start = tic();
        dynet_ar2pdc(filtered, 2000, freqs.', 'sPDC', 1, 1, 0);
        fprintf('numbers %g %g %g\n', ours, filtering, toc(start));
    end
end

function follow_switches()
    % Prints the trials, the chosen forgetting time, each tool's error, and the correlation of the two tools.
    [channels, samples, freqs] = deal(5, 400, 0.02:0.04:0.46);
    coefficients = switching_model(channels, samples);
    truth = zeros(channels, channels, numel(freqs), samples);
    for time = 1:samples
        model = vargc.var_model(coefficients(:, :, :, time), eye(channels));
        truth(:, :, :, time) = vargc.granger_spectrum(model, 'measure', 'pdc', 'freqs', freqs);
    end
    compared = repmat(~eye(channels), size(truth) ./ [channels, channels, 1, 1]);
    compared(:, :, :, 1:50) = false;
    error_of = @(values) sqrt(mean((values(compared) - truth(compared)).^2));
    randn('state', 1);
    for trials = [20, 50, 200]
        x = randn(channels, samples, trials);
        for time = 3:samples
            past = reshape(x(:, time - (1:2), :), [], trials);
            predicted = reshape(coefficients(:, :, :, time), channels, []) * past;
            x(:, time, :) = x(:, time, :) + reshape(predicted, channels, 1, trials);
        end
        ours = vargc.granger_track(x, 'order', 2, 'measure', 'pdc', 'freqs', freqs);
        theirs = dynet_ar2pdc(dynet_SSM_STOK(permute(x, [3, 1, 2]), 2, 0.99), 1, freqs.', 'sPDC', 1, 1, 0);
        fprintf('numbers %g %g %g %g %g\n', trials, ours.forgetting_time, error_of(ours.values), error_of(theirs), ...
                corr(ours.values(compared), theirs(compared)));
    end
end

function coefficients = switching_model(channels, samples)
    % Five rhythms. One link lasts, one switches on, one off, and one is there for 40 samples.
    coefficients = zeros(channels, channels, 2, samples);
    for channel = 1:channels
        coefficients(channel, channel, 1, :) = 2 * 0.75 * cos(2 * pi * 0.06 * channel);
        coefficients(channel, channel, 2, :) = -0.75^2;
    end
    coefficients(2, 1, 1, :) = 0.3;
    coefficients(3, 2, 1, 150:end) = 0.4;
    coefficients(4, 1, 2, 1:250) = -0.4;
    coefficients(5, 3, 1, 300:339) = 0.5;
end
