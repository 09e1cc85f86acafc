function axis_handle = plot_clusters(result, varargin)
    % PLOT_CLUSTERS Draw one link's t over frequency, or frequency and time, with its significant clusters.
    %   AX = vargc.plot_clusters(RESULT) draws the result of vargc.compare_clusters into the current
    %   axes. Clusters are shaded on a curve, and outlined on a map.
    %
    %   Options:
    %     from, to      the source's and the target's numbers, if RESULT has several links
    %     freqs, times  evenly spaced values for the axes; by default numbers from 1
    %     frequency_unit, time_unit  their units; 'Hz' and 's'
    %     alpha         the level; 0.05
    %     title         text above the plot
    %     axes          where to draw
    %
    %   Example:
    %     rest = randn(20, 15, 12);
    %     task = randn(20, 15, 12);
    %     task(5:9, 6:11, :) = task(5:9, 6:11, :) + 2;
    %     vargc.plot_clusters(vargc.compare_clusters(task, rest), 'freqs', 2:2:40, 'times', 0:0.1:1.4);
    %
    %   See also vargc.compare_clusters, vargc.plot_spectra.
    defaults = struct('from', [], 'to', [], 'freqs', [], 'times', [], 'alpha', 0.05, 'title', '', 'axes', [], ...
                      'frequency_unit', 'Hz', 'time_unit', 's');
    options = vargc.internal.parse_options('vargc.plot_clusters', varargin, defaults);
    if ~isstruct(result) || ~all(isfield(result, {'statistic', 'cluster', 'p_value'}))
        error('vargc:invalid_argument', 'the first argument must be the result of vargc.compare_clusters');
    end
    x_labels = {'frequency (number)', ['frequency (', char(options.frequency_unit), ')']
                'window (number)', ['time (', char(options.time_unit), ')']};
    [frequency_label, time_label] = deal(x_labels{1, 2 - isempty(options.freqs)}, ...
                                         x_labels{2, 2 - isempty(options.times)});
    t = link_to_draw(result.statistic, options);
    significant = link_to_draw(result.p_value, options) <= vargc.internal.test_level(options.alpha);
    freqs = axis_values(options.freqs, size(t, 1), 'freqs');
    times = axis_values(options.times, size(t, 2), 'times');

    ax = vargc.internal.fresh_axes(options.axes);
    if isscalar(times)
        draw_curve(ax, freqs, t, significant);
        vargc.internal.label_axes(ax, frequency_label, 't', options.title);
    else
        draw_map(ax, times, freqs, t, significant);
        vargc.internal.label_axes(ax, time_label, frequency_label, options.title);
    end
    if nargout > 0
        axis_handle = ax;
    end
end

function values = link_to_draw(values, options)
    if ~ismatrix(values)
        values = vargc.internal.one_link(values, {}, options);
    end
end

function values = axis_values(values, count, what)
    if isempty(values)
        values = 1:count;
    end
    values = reshape(vargc.internal.real_array(values, what), 1, []);
    steps = diff(values);
    if numel(values) ~= count || ~all(steps > 0 & abs(steps - mean(steps)) <= 1e-6 * steps)
        error('vargc:invalid_argument', '%s must be %d ascending, evenly spaced values', what, count);
    end
end

function edges = cell_edges(centres)
    step = 1;
    if numel(centres) > 1
        step = centres(2) - centres(1);
    end
    edges = [centres - step / 2, centres(end) + step / 2];
end

function draw_curve(ax, freqs, t, significant)
    edges = cell_edges(freqs);
    set(ax, 'XLim', edges([1, end]), 'YLim', 1.06 * vargc.internal.value_range(t), 'Box', 'on', 'Layer', 'top');
    vargc.internal.shade_spans(ax, [edges(1:end - 1); edges(2:end)].', significant);
    style = vargc.internal.line_style(1);
    line(freqs, t, 'Parent', ax, style{:}, 'Tag', 'statistic');
end

function draw_map(ax, times, freqs, t, significant)
    x = cell_edges(times);
    y = cell_edges(freqs);
    % An entry with no test is drawn as no effect.
    t(isnan(t)) = 0;
    image('Parent', ax, 'XData', times([1, end]), 'YData', freqs([1, end]), 'CData', t, 'CDataMapping', 'scaled');
    set(ax, 'XLim', x([1, end]), 'YLim', y([1, end]), 'YDir', 'normal', 'Box', 'on', 'Layer', 'top', ...
        'CLim', max(vargc.internal.value_range(abs(t))) * [-1, 1]);
    colormap(ax, vargc.internal.signed_colours());
    vargc.internal.draw_outline(ax, x, y, significant);
    vargc.internal.colour_key(ax, 't');
end
