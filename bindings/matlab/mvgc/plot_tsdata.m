function plot_tsdata(X, varargin)
    % PLOT_TSDATA  Draw channels against time in the current axes, or each trial in a panel of its own.
    %   plot_tsdata(X, names, interval, range) takes a name for each channel, the sampling interval,
    %   and the times to show.
    %
    %   Example:
    %     plot_tsdata(randn(2, 100), {'first', 'second'}, 0.01);
    [names, interval, range] = with_defaults(varargin, {}, [], []);
    X = as_samples(X);
    [n, m, trials] = size(X);
    [x, label] = time_axis(1:m, interval, 'time');
    names = set_names(names, n);
    for trial = 1:trials
        if trials > 1
            subplot(trials, 1, trial);
        end
        draw_curves(x, X(:, :, trial)', range, names);
        names = {};
    end
    xlabel(label);
end
