function axis_handle = plot_order(orders, varargin)
    % PLOT_ORDER Draw the information criteria against the model order.
    %   AX = vargc.plot_order(RESULT) draws the result of vargc.var_order into the current axes.
    %   Each curve is shown as its excess over its value at the best order, which is marked.
    %   The axis is scaled to show the minima, so very low orders may lie above it.
    %   The result of vargc.ss_order is drawn likewise, against the number of states.
    %
    %   Options:
    %     title  text above the plot
    %     axes   where to draw
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     vargc.plot_order(vargc.var_order(x, 'max_order', 12));
    %
    %   See also vargc.var_order.
    options = vargc.internal.parse_options('vargc.plot_order', varargin, struct('title', '', 'axes', []));
    criteria = {'aic', 'bic', 'hqc'};
    x_label = 'order (lags)';
    if isstruct(orders) && all(isfield(orders, {'svc', 'states'}))
        orders = struct('order', (0:numel(orders.svc) - 1).', 'svc', orders.svc, 'best', struct('svc', orders.states));
        criteria = {'svc'};
        x_label = 'states';
    elseif ~isstruct(orders) || ~all(isfield(orders, [criteria, {'order', 'best'}]))
        error('vargc:invalid_argument', 'the first argument must be the result of vargc.var_order or vargc.ss_order');
    end

    ax = vargc.internal.fresh_axes(options.axes);
    best = cellfun(@(name) orders.best.(name), criteria);
    excess = cell2mat(cellfun(@(name) orders.(name), criteria, 'UniformOutput', false));
    curves = cell(size(criteria));
    labels = cell(size(criteria));
    for index = 1:numel(criteria)
        excess(:, index) = excess(:, index) - excess(orders.order == best(index), index);
        style = vargc.internal.line_style(index);
        curves{index} = line(orders.order, excess(:, index), 'Parent', ax, style{:}, 'Tag', criteria{index});
        % The rings differ in size, so that all show when the criteria agree.
        line(best(index), 0, 'Parent', ax, style{:}, 'LineStyle', 'none', 'Marker', 'o', 'MarkerSize', 2 + 4 * index);
        labels{index} = sprintf('%s: %d', upper(criteria{index}), best(index));
    end
    limits = vargc.internal.value_range(excess(orders.order >= min(best) / 2 + 0.5 * (min(best) > 1), :));
    set(ax, 'XLim', [-0.5, orders.order(end) + 0.5], 'YLim', limits + [-0.06, 0.3] * diff(limits), 'Box', 'on', ...
        'XTick', 0:max(1, ceil(orders.order(end) / 12)):orders.order(end));
    vargc.internal.label_axes(ax, x_label, 'criterion above its minimum', options.title);
    legend(ax, [curves{:}], labels, 'Location', 'north');
    if nargout > 0
        axis_handle = ax;
    end
end
