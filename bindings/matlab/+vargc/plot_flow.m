function axis_handle = plot_flow(values, varargin)
    % PLOT_FLOW Draw the total outflow and inflow of each channel.
    %   AX = vargc.plot_flow(F) sums F, target x source, over the other channels. Outflow points up
    %   and inflow down, so a source of the network stands out above the line.
    %   AX = vargc.plot_flow(RESULT) does so for a result in time or over one band.
    %
    %   Options:
    %     names  a cell array with a name for each channel
    %     label  the measure and its unit; by default a result's own
    %     title  text above the plot
    %     axes   where to draw
    %
    %   Example:
    %     model = vargc.var_example();
    %     vargc.plot_flow(vargc.granger(model), 'names', model.names, 'label', 'GC (log ratio)');
    %
    %   See also vargc.plot_matrix.
    words = vargc.internal.captions(values);
    defaults = struct('names', [], 'label', words.value, 'title', '', 'axes', []);
    if isfield(values, 'names')
        defaults.names = values.names;
    end
    options = vargc.internal.parse_options('vargc.plot_flow', varargin, defaults);
    values = vargc.internal.square_values(values, numel(options.names));
    count = size(values, 1);
    names = vargc.internal.channel_names(options.names, count);
    values(isnan(values) | eye(count)) = 0;
    totals = {sum(values, 1), -sum(values, 2).'};

    ax = vargc.internal.fresh_axes(options.axes);
    bars = {draw_bars(ax, totals{1}, 3, 'outflow'), draw_bars(ax, totals{2}, 1, 'inflow')};
    limits = vargc.internal.value_range([totals{:}]);
    set(ax, 'XLim', [0.4, count + 0.6], 'YLim', limits + [-0.05, 0.2] * diff(limits), 'Box', 'on', 'Layer', 'top');
    vargc.internal.label_channels(ax, 'X', names);
    vargc.internal.label_axes(ax, 'channel', strtrim(['total ', char(options.label)]), options.title);
    legend(ax, [bars{:}], {'outflow', 'inflow, drawn downward'}, 'Location', 'north', 'Orientation', 'horizontal');
    if nargout > 0
        axis_handle = ax;
    end
end

function bars = draw_bars(ax, heights, colour, tag)
    style = vargc.internal.line_style(colour);
    bars = patch('Parent', ax, 'XData', (1:numel(heights)) + [-1; 1; 1; -1] * 0.4, 'YData', [0; 0; 1; 1] * heights, ...
                 'FaceColor', style{2}, 'EdgeColor', 'none', 'Tag', tag);
end
