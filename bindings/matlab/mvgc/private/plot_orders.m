function plot_orders(number, curves, pval, level, partial, bound)
    % The figure of tsdata_to_varmo. partial is [channel, channel, lag], or empty for no third panel.
    open_figure(number);
    panels = 2 + ~isempty(partial);
    lags = 1:numel(pval);

    subplot(panels, 1, 1);
    plot(lags, curves(2:end, :), 'o-');
    legend({'AIC', 'BIC', 'HQC'}, 'Location', 'north', 'Orientation', 'horizontal');
    ylabel('criterion');
    title('Order selection');

    subplot(panels, 1, 2);
    pval(pval < eps) = eps;
    plot(lags, log10(pval), 'o-', lags, repmat(log10(level), size(lags)), 'k--');
    ylabel('log10 p');

    if ~isempty(partial)
        subplot(panels, 1, 3);
        plot(lags, reshape(partial, [], numel(lags))', 'b.', lags, [bound, -bound], 'k--');
        ylabel('last lag');
    end
    xlabel('order');
end
