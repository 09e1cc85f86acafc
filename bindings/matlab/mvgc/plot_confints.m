function plot_confints(F, upper, lower, varargin)
    % PLOT_CONFINTS  Draw GC between all pairs with its bounds, in the current axes.
    %   plot_confints(F, upper, lower, critical) also draws a critical value, or one for each pair.
    %
    %   Example:
    %     F = var_to_pwcgc([0.5 0; 0.4 0.3], eye(2));
    %     plot_confints(F, F + 0.02, F - 0.02, 0.01);
    critical = with_defaults(varargin, []);
    pairs = find(~eye(size(F, 1)));
    if isempty(pairs)
        return
    end
    places = 1:numel(pairs);
    plot(places, F(pairs), 'o');
    line([places; places], [lower(pairs), upper(pairs)]', 'Color', 'k');
    if ~isempty(critical)
        critical = critical + zeros(size(F));
        line(places + [-0.5; 0.5], [critical(pairs), critical(pairs)]', 'Color', 'r');
    end
    [targets, sources] = ind2sub(size(F), pairs);
    labels = arrayfun(@(from, to) sprintf('%d>%d', from, to), sources, targets, 'UniformOutput', false);
    set(gca(), 'XLim', [0.5, numel(pairs) + 0.5], 'XTick', places, 'XTickLabel', labels);
    xlabel('source > target');
end
