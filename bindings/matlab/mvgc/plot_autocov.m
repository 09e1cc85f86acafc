function plot_autocov(G, varargin)
    % PLOT_AUTOCOV  Draw autocovariances [channel, channel, lag, set] in the current figure.
    %   plot_autocov(G, names, interval, range, only_own, correlate) takes a name for each set, the
    %   sampling interval and the lags to show. It draws only each channel's own, unless only_own is
    %   false. With correlate other than 0 it draws correlations, and leaves out lag 0 if that is
    %   negative.
    %
    %   Example:
    %     plot_autocov(var_to_autocov([0.5 0; 0.4 0.3], eye(2)));
    [names, interval, range, only_own, correlate] = with_defaults(varargin, {}, [], [], true, false);
    for k = 1:size(G, 4) * (correlate ~= 0)
        G(:, :, :, k) = autocov2autocorr(G(:, :, :, k));
    end
    lags = double(correlate < 0):size(G, 3) - 1;
    [x, label] = time_axis(lags, interval, 'lag');
    panels = {'all', 'own'};
    draw_grid(x, G(:, :, lags + 1, :), panels{1 + logical(only_own)}, range, set_names(names, size(G, 4)), label);
end
