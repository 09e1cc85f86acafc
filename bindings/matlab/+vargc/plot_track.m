function axis_handle = plot_track(result, varargin)
    % PLOT_TRACK Draw one link over time and frequency, and mark what is significant.
    %   AX = vargc.plot_track(RESULT) draws the result of vargc.granger_track or vargc.granger_windows
    %   into the current axes. At frequencies it is a map, on which a test's significant entries are
    %   outlined. Otherwise it is a curve for each band, with a dot on each significant value.
    %
    %   Options:
    %     from, to  the source and the target, by name or number, if RESULT has several links
    %     alpha     the level; by default the test's own, or 0.05
    %     limits    the least and the largest value shown
    %     title     text above the plot; by default the link
    %     axes      where to draw
    %
    %   Example:
    %     x = randn(2, 100, 40);
    %     x(2, 61:end, :) = x(2, 61:end, :) + 0.6 * x(1, 60:end - 1, :);
    %     track = vargc.granger_track(x, 'order', 2, 'fs', 200, 'start_time', -0.25, 'freqs', 5:5:95, ...
    %                                 'against', 'baseline', 'seed', 1);
    %     vargc.plot_track(track, 'from', 1, 'to', 2);
    %
    %   See also vargc.granger_track, vargc.granger_windows.
    defaults = struct('from', [], 'to', [], 'alpha', [], 'limits', [], 'title', [], 'axes', []);
    options = vargc.internal.parse_options('vargc.plot_track', varargin, defaults);
    if ~isstruct(result) || ~isscalar(result) || ~all(isfield(result, {'values', 'times', 'about'}))
        error('vargc:invalid_argument', ...
              'the first argument must be the result of vargc.granger_track or vargc.granger_windows');
    end
    times = reshape(result.times, 1, []);
    [link, heading] = chosen_link(result, options);
    values = link_of(result.values, link, numel(times));
    significant = false(size(values));
    if isfield(result, 'p_value')
        significant = link_of(result.p_value, link, numel(times)) <= level(result, options);
    end
    limits = value_limits(values, options.limits);
    if ischar(options.title) || ~isempty(options.title)
        heading = options.title;
    end

    words = vargc.internal.captions(result);
    ax = vargc.internal.fresh_axes(options.axes);
    if isfield(result, 'freqs') && numel(unique(result.freqs)) > 1
        [freqs, rows] = unique(reshape(result.freqs, 1, []));
        draw_map(ax, times, freqs, values(rows, :), limits);
        vargc.internal.draw_outline(ax, cell_edges(times), cell_edges(freqs), significant(rows, :));
        vargc.internal.label_axes(ax, words.time, words.frequency, heading);
        vargc.internal.colour_key(ax, words.value);
    else
        draw_curves(ax, times, values, significant, limits, band_labels(result));
        vargc.internal.label_axes(ax, words.time, words.value, heading);
    end
    if times(1) < 0 && times(end) > 0
        line([0, 0], get(ax, 'YLim'), 'Parent', ax, 'Color', [0.4, 0.4, 0.4], 'LineStyle', '--', 'Tag', 'event');
    end
    if nargout > 0
        axis_handle = ax;
    end
end

function [link, heading] = chosen_link(result, options)
    % The link's place in the first two dimensions, and its name.
    about = result.about;
    names = reshape(cellstr(about.names), 1, []);
    if isfield(about, 'from')
        [sources, targets] = deal({strjoin(cellstr(about.from), '+')}, {strjoin(cellstr(about.to), '+')});
    elseif isfield(about, 'pair_channels')
        [sources, targets] = deal(names(about.pair_channels(:, 1)), names(about.pair_channels(:, 2)));
    else
        [targets, sources] = ndgrid(1:numel(names), 1:size(result.values, 2));
        if strcmp(about.measure, 'power')
            sources = targets;
        end
        [sources, targets] = deal(names(sources(:)), names(targets(:)));
    end
    link = find(is_chosen(sources, options.from, names) & is_chosen(targets, options.to, names));
    if ~isscalar(link)
        error('vargc:invalid_argument', ...
              '%d links of the result match; pick one by the options from and to', numel(link));
    end
    heading = [sources{link}, ' to ', targets{link}];
    if strcmp(about.measure, 'power')
        heading = targets{link};
    end
end

function matches = is_chosen(ends, wanted, names)
    if isempty(wanted)
        matches = true(size(ends));
    elseif isnumeric(wanted)
        matches = ismember(ends, names(ismember(1:numel(names), wanted)));
    else
        matches = ismember(ends, cellstr(wanted));
    end
end

function values = link_of(values, link, count)
    % As frequency or band x time.
    values = reshape(values, size(values, 1) * size(values, 2), []);
    values = reshape(values(link, :), [], count);
end

function alpha = level(result, options)
    alpha = options.alpha;
    if isempty(alpha) && isfield(result, 'alpha')
        alpha = result.alpha;
    elseif isempty(alpha)
        alpha = 0.05;
    end
    alpha = vargc.internal.test_level(alpha);
end

function limits = value_limits(values, limits)
    if isempty(limits)
        limits = vargc.internal.value_range(values);
        % Net values go below 0 by more than rounding does.
        if limits(1) < -1e-6 * limits(2)
            limits = max(abs(limits)) * [-1, 1];
        end
    elseif ~(isnumeric(limits) && numel(limits) == 2 && all(isfinite(limits)) && limits(1) < limits(2))
        error('vargc:invalid_argument', 'limits must be two numbers, the least value and the largest');
    end
    limits = reshape(double(limits), 1, 2);
end

function edges = cell_edges(centres)
    steps = diff(centres);
    if isempty(steps)
        steps = 1;
    end
    edges = [centres(1) - steps(1) / 2, centres(1:end - 1) + diff(centres) / 2, centres(end) + steps(end) / 2];
end

function draw_map(ax, times, freqs, values, limits)
    [x, y] = deal(cell_edges(times), cell_edges(freqs));
    % An image needs even rows, so uneven frequencies are repeated on a fine grid.
    if any(abs(diff(freqs, 2)) > 1e-6 * (freqs(end) - freqs(1)))
        fine = y(1) + (y(end) - y(1)) * (0.5:1000) / 1000;
        values = values(interp1(freqs, 1:numel(freqs), fine, 'nearest', 'extrap'), :);
        freqs = fine;
    end
    image('Parent', ax, 'XData', times([1, end]), 'YData', freqs([1, end]), 'CData', values, 'CDataMapping', 'scaled');
    % Not every renderer has transparency, so a patch covers the times that have no value.
    change = diff([false, all(isnan(values), 1), false]);
    if any(change)
        [starts, ends] = deal(x(change > 0), x(change < 0));
        patch('Parent', ax, 'XData', [starts; ends; ends; starts], ...
              'YData', repmat(y([1, 1, end, end]).', 1, numel(starts)), ...
              'FaceColor', [0.8, 0.8, 0.8], 'EdgeColor', 'none', 'Tag', 'missing');
    end
    set(ax, 'XLim', x([1, end]), 'YLim', y([1, end]), 'YDir', 'normal', 'CLim', limits, 'Box', 'on', 'Layer', 'top');
    if limits(1) == -limits(2)
        colormap(ax, vargc.internal.signed_colours());
    else
        colormap(ax, interp1([0; 0.5; 1], [1, 1, 0.85; 0.99, 0.62, 0.25; 0.7, 0.05, 0.15], linspace(0, 1, 256)));
    end
end

function labels = band_labels(result)
    labels = {};
    if isfield(result, 'edges') && size(result.edges, 1) > 1
        label = @(band) sprintf('%g to %g %s', result.edges(band, :), result.about.frequency_unit);
        labels = arrayfun(label, 1:size(result.edges, 1), 'UniformOutput', false);
    end
end

function draw_curves(ax, times, values, significant, limits, labels)
    x = cell_edges(times);
    set(ax, 'XLim', x([1, end]), 'YLim', limits, 'Box', 'on');
    curves = cell(1, size(values, 1));
    for band = 1:size(values, 1)
        style = vargc.internal.line_style(band);
        curves{band} = line(times, values(band, :), 'Parent', ax, style{:}, 'Tag', sprintf('curve%d', band));
        % A line with no points would hang gnuplot.
        if any(significant(band, :))
            line(times(significant(band, :)), values(band, significant(band, :)), 'Parent', ax, style{:}, ...
                 'LineStyle', 'none', 'Marker', '.', 'MarkerSize', 14, 'Tag', 'significant');
        end
    end
    if ~isempty(labels)
        legend([curves{:}], labels, 'Location', 'northwest', 'AutoUpdate', 'off');
    end
end
