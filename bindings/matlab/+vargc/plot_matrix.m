function axis_handle = plot_matrix(values, varargin)
    % PLOT_MATRIX Draw a measure for all pairs, with marks on the significant ones.
    %   AX = vargc.plot_matrix(F) draws F, target x source, into the current axes. NaN is grey.
    %   AX = vargc.plot_matrix(RESULT) draws a result in time or over one band, such as that of
    %   vargc.granger_pairs or vargc.granger_regions, and marks the pairs at which its test rejects.
    %
    %   Options:
    %     significant  a logical matrix of the pairs to mark
    %     alpha        the level at which a result is marked; 0.05
    %     correction   one of vargc.adjust_p, applied to the result's p_value first
    %     names        a cell array with a name for each channel
    %     label        the measure and its unit, beside the colours; by default a result's own
    %     title        text above the plot
    %     limits       [low high] of the colour scale; by default from 0 to the largest value.
    %                  Limits that are even about 0, as for net GC, give each sign its own colour.
    %     axes         where to draw
    %
    %   Example:
    %     model = vargc.var_example();
    %     x = vargc.var_simulate(model, 1000, 'seed', 1);
    %     test = vargc.granger_test(x, 'order', 2);
    %     vargc.plot_matrix(vargc.granger(vargc.var_fit(x, 2)), 'names', model.names, 'title', 'GC', ...
    %                       'significant', vargc.adjust_p(test.p_value, 'fdr') < 0.05);
    %
    %   See also vargc.granger, vargc.granger_test, vargc.plot_spectra.
    words = vargc.internal.captions(values);
    defaults = struct('significant', [], 'alpha', 0.05, 'correction', [], 'names', [], 'title', '', 'limits', [], ...
                      'axes', [], 'label', words.value);
    options = vargc.internal.parse_options('vargc.plot_matrix', varargin, defaults);
    [values, result] = vargc.internal.square_values(values, numel(options.names));
    if isempty(options.significant) && isfield(result, 'p_value')
        options.significant = vargc.internal.rejections(result, options);
    elseif isempty(options.significant)
        options.significant = false(size(values));
    end
    if isempty(options.names) && isfield(result, 'names')
        options.names = result.names;
    end
    channels = size(values, 1);
    if ~islogical(options.significant) || ~isequal(size(options.significant), size(values))
        error('vargc:invalid_argument', 'significant must be logical and as large as the values, as p < 0.05 is');
    end
    names = vargc.internal.channel_names(options.names, channels);
    if isempty(options.limits)
        options.limits = vargc.internal.value_range(values);
    end

    ax = vargc.internal.fresh_axes(options.axes);
    draw_cells(ax, values, options.limits);
    [targets, sources] = find(options.significant);
    % A line with no points would hang gnuplot.
    if ~isempty(targets)
        line(sources, targets, 'Parent', ax, 'Tag', 'significant', 'LineStyle', 'none', 'Marker', 'o', ...
             'MarkerSize', max(2, min(8, 120 / channels)), 'MarkerFaceColor', 'w', 'MarkerEdgeColor', 'k');
    end
    vargc.internal.label_channels(ax, 'X', names);
    vargc.internal.label_channels(ax, 'Y', names);
    vargc.internal.label_axes(ax, 'from', 'to', options.title);
    vargc.internal.colour_key(ax, options.label);
    if nargout > 0
        axis_handle = ax;
    end
end

function draw_cells(ax, values, limits)
    channels = size(values, 1);
    image('Parent', ax, 'CData', values, 'CDataMapping', 'scaled');
    % Not every renderer has transparency, so a patch covers the cells that have no value.
    [rows, columns] = find(isnan(values));
    if ~isempty(rows)
        patch('Parent', ax, 'XData', columns.' + [-1; 1; 1; -1] / 2, 'YData', rows.' + [-1; -1; 1; 1] / 2, ...
              'FaceColor', [0.8, 0.8, 0.8], 'EdgeColor', 'none');
    end
    set(ax, 'XLim', [0.5, channels + 0.5], 'YLim', [0.5, channels + 0.5], 'YDir', 'reverse', 'CLim', limits, ...
        'TickLength', [0, 0], 'Box', 'on', 'Layer', 'top');
    if abs(sum(limits)) <= 1e-9 * diff(limits)
        colormap(ax, vargc.internal.signed_colours());
    else
        colormap(ax, interp1([0; 0.5; 1], [0.98, 0.99, 1; 0.35, 0.63, 0.82; 0.03, 0.17, 0.4], linspace(0, 1, 256)));
    end
end
