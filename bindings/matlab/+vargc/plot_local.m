function axis_handle = plot_local(values, varargin)
    % PLOT_LOCAL Draw local GC over time, with its bounds.
    %   AX = vargc.plot_local(L) draws one trial of vargc.granger_local into the current axes.
    %   AX = vargc.plot_local(TEST) draws the values, the GC and the bounds of vargc.granger_local_test.
    %
    %   Options:
    %     bounds  the result of vargc.granger_local_test, or [lower upper]. They are shaded,
    %             and the samples outside them marked.
    %     gc      a level to draw, such as what L averages to
    %     fs      the sampling rate, for an axis of time in place of sample numbers
    %     label   the values and their unit, if that is not the log ratio
    %     title   text above the plot
    %     axes    where to draw
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 256, 'seed', 1);
    %     link = {'from', 1, 'to', 3};
    %     [local, gc] = vargc.granger_local(vargc.var_fit(x, 2), x, link{:});
    %     test = vargc.granger_local_test(x, link{:}, 'order', 2, 'replicates', 99, 'seed', 2);
    %     vargc.plot_local(local, 'bounds', test, 'gc', gc, 'title', 'RESP to RR');
    %
    %   See also vargc.granger_local, vargc.granger_local_test.
    defaults = struct('bounds', [], 'gc', [], 'fs', [], 'title', '', 'axes', [], 'label', 'local GC (log ratio)');
    if isfield(values, 'about')
        defaults.label = vargc.internal.with_unit('local GC', values.about.unit);
    end
    if isscalar(values) && all(isfield(values, {'local', 'observed'}))
        [values, defaults.bounds, defaults.gc] = deal(values.local, values, values.observed(1));
    end
    options = vargc.internal.parse_options('vargc.plot_local', varargin, defaults);
    values = vargc.internal.real_array(values, 'the values');
    if ~isvector(values) || numel(values) < 2
        error('vargc:invalid_argument', 'the values must be a vector over time; pick one trial, or average them');
    end
    values = reshape(values, 1, []);
    bounds = read_bounds(options.bounds);
    [time, time_label] = time_axis(numel(values), options.fs);
    limits = vargc.internal.value_range([values, bounds]) * 1.08;

    ax = vargc.internal.fresh_axes(options.axes);
    if ~isempty(bounds)
        % Too few surrogates give infinite bounds.
        edges = min(max(bounds, limits(1)), limits(2));
        patch('Parent', ax, 'XData', time([1, end, end, 1]).', 'YData', edges([1, 1, 2, 2]).', ...
              'FaceColor', vargc.internal.shade(ax, 0.12), 'EdgeColor', 'none', 'Tag', 'bounds');
    end
    style = vargc.internal.line_style(1);
    line(time, values, 'Parent', ax, style{:}, 'LineWidth', 0.75, 'Tag', 'local');
    if ~isempty(options.gc)
        line(time([1, end]), options.gc(1) * [1, 1], 'Parent', ax, 'Color', vargc.internal.shade(ax, 1), ...
             'LineStyle', '--', 'Tag', 'gc');
    end
    if ~isempty(bounds) && any(values < bounds(1) | values > bounds(2))
        outside = values < bounds(1) | values > bounds(2);
        style = vargc.internal.line_style(3);
        line(time(outside), values(outside), 'Parent', ax, style{:}, 'LineStyle', 'none', 'Marker', '.', ...
             'MarkerSize', 10, 'Tag', 'outside');
    end
    set(ax, 'XLim', time([1, end]), 'YLim', limits, 'Box', 'on', 'Layer', 'top');
    vargc.internal.label_axes(ax, time_label, options.label, options.title);
    if nargout > 0
        axis_handle = ax;
    end
end

function bounds = read_bounds(bounds)
    if isstruct(bounds) && all(isfield(bounds, {'lower', 'upper'}))
        bounds = [bounds.lower, bounds.upper];
    end
    if ~isnumeric(bounds) || ~any(numel(bounds) == [0, 2])
        error('vargc:invalid_argument', 'bounds must be the result of vargc.granger_local_test, or [lower upper]');
    end
    bounds = reshape(double(bounds), 1, []);
end

function [time, label] = time_axis(samples, fs)
    if isempty(fs)
        time = 1:samples;
        label = 'sample';
    elseif isnumeric(fs) && isscalar(fs) && fs > 0 && isfinite(fs)
        time = (0:samples - 1) / double(fs);
        label = 'time (s)';
    else
        error('vargc:invalid_argument', 'fs must be one positive number');
    end
end
