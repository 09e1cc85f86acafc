function axes_grid = plot_spectra(source, varargin)
    % PLOT_SPECTRA Draw the grid of spectra between channels, with a row per target.
    %   AX = vargc.plot_spectra(MODEL) clears the current figure and draws GC, instantaneous
    %   causality and iGC together, with each channel's log power on the diagonal, on its own scale.
    %   AX = vargc.plot_spectra(MODEL, 'measure', {'pdc', 'ipdc'}) draws other measures.
    %   AX = vargc.plot_spectra({F, G, ...}, 'freqs', FREQS) draws given target x source x frequency
    %   arrays, such as a spectrum and its threshold. AX is target x source.
    %   AX = vargc.plot_spectra(RESULT) draws a result at frequencies, such as that of vargc.granger_test,
    %   vargc.granger_surrogate, vargc.granger_pairs or vargc.compare_clusters, and shades those at
    %   which a test rejects: by p_adjusted if RESULT has it, and otherwise by p_value as it is.
    %
    %   Options:
    %     measure      one or several, for a model
    %     significant  what to shade: a test's result at frequencies or over bands, or logical
    %                  target x source x frequency, or x band with the option bands
    %     alpha        the level at which a test's result is shaded; 0.05
    %     correction   one of vargc.adjust_p, applied to all of the result's p_value first
    %     labels       the legend; by default the measures
    %     label, frequency_unit  the values with their unit, and the unit of FREQS, for given arrays
    %     names        a cell array with a name for each channel; by default the model's or the result's
    %     channels     those to draw, at most 12; the measures still use all
    %     figure       where to draw
    %   and freqs, bands, given, direction, zero_lag_order and scale, in vargc.options.
    %
    %   Example:
    %     vargc.plot_spectra(vargc.var_example());
    %     vargc.plot_spectra(vargc.var_example(), 'measure', {'pdc', 'ipdc'}, 'zero_lag_order', 1:3);
    %     x = vargc.var_simulate(vargc.var_example(), 256, 'seed', 1);
    %     test = vargc.granger_surrogate(x, 'order', 2, 'bands', [0.04 0.15; 0.15 0.4], 'replicates', 99, 'seed', 2);
    %     vargc.plot_spectra(vargc.var_fit(x, 2), 'measure', 'gc', 'significant', test);
    %
    %   See also vargc.granger_spectrum, vargc.plot_matrix.
    defaults = struct('measure', {{'gc', 'instantaneous', 'igc'}}, 'labels', [], 'names', [], 'channels', [], ...
                      'figure', [], 'freqs', [], 'given', [], 'zero_lag_order', [], 'scale', [], ...
                      'direction', [], 'significant', [], 'bands', [], 'alpha', 0.05, 'correction', [], ...
                      'label', [], 'frequency_unit', []);
    [options, is_given] = vargc.internal.parse_options('vargc.plot_spectra', varargin, defaults);
    spectra = vargc.internal.spectra_to_draw(source, options, is_given.given);
    if isempty(options.figure)
        options.figure = gcf();
    end
    clf(options.figure);

    count = numel(spectra.names);
    handles = cell(count);
    for target = 1:count
        for origin = 1:count
            handles{target, origin} = draw_panel(options.figure, spectra, target, origin);
        end
    end
    draw_legend(options.figure, spectra.labels, spectra.marks.label);
    draw_captions(options.figure, spectra.words);
    if nargout > 0
        axes_grid = reshape([handles{:}], count, count);
    end
end

function ax = draw_panel(parent, spectra, target, source)
    count = numel(spectra.names);
    margin = 0.1 + 0.04 * (count > 5);
    area = [margin, 0.11, 0.99 - margin, 0.82];
    cell_size = area(3:4) / count;
    corner = area(1:2) + cell_size .* [source - 1, count - target];
    ax = axes('Parent', parent, 'Position', [corner, cell_size .* [0.86, 0.78]], 'FontSize', max(6, 10 - count / 3), ...
              'XLim', spectra.freqs([1, end]), 'YLim', spectra.limits, 'Box', 'on', 'Layer', 'top');
    shows_power = target == source && ~isempty(spectra.power);
    if shows_power
        level = log(spectra.power(target, :) / min(spectra.power(target, :)));
        heights = spectra.limits(1) + diff(spectra.limits) * [0, 0.05 + 0.87 * level / max([level, 1]), 0];
        patch('Parent', ax, 'XData', spectra.freqs([1, 1:end, end]).', 'YData', heights.', 'Tag', 'power', ...
              'FaceColor', vargc.internal.shade(ax, 0.12), 'EdgeColor', vargc.internal.shade(ax, 0.4));
    else
        vargc.internal.shade_spans(ax, spectra.marks.edges, spectra.marks.significant(target, source, :));
        if spectra.limits(1) < -0.05 * spectra.limits(2) && target ~= source
            line(spectra.freqs([1, end]), [0, 0], 'Parent', ax, 'Color', vargc.internal.shade(ax, 0.5), ...
                 'LineStyle', ':', 'Tag', 'zero');
        end
        % The dashed curves go on top, so that both show where two coincide.
        for curve = [1:2:numel(spectra.values), 2:2:numel(spectra.values)]
            style = vargc.internal.line_style(curve);
            line(spectra.freqs, reshape(spectra.values{curve}(target, source, :), 1, []), 'Parent', ax, style{:}, ...
                 'Tag', sprintf('curve%d', curve));
        end
    end
    label_panel(ax, spectra.names, target, source, shows_power);
end

function label_panel(ax, names, target, source, shows_power)
    count = numel(names);
    if count > 5
        % Small panels have no room for a title each.
        heading = pick(target == 1, ['from ', names{source}]);
    elseif target == source
        heading = [names{target}, pick(shows_power, ' log power')];
    else
        heading = [names{source}, ' to ', names{target}];
    end
    if ~isempty(heading)
        % A title would float too far above so small a panel.
        text(0.5, 1.06, vargc.internal.plain_text(ax, {heading}), 'Parent', ax, 'Units', 'normalized', ...
             'Interpreter', 'none', 'HorizontalAlignment', 'center', 'VerticalAlignment', 'baseline', ...
             'FontSize', get(ax, 'FontSize'), 'Tag', 'heading');
    end
    vargc.internal.label_axes(ax, '', pick(count > 5 && source == 1, ['to ', names{target}]), '');
    set(ax, 'XTick', round_ticks(get(ax, 'XLim'), max(2, min(5, 15 / count))), ...
        'YTick', round_ticks(get(ax, 'YLim'), 3.5));
    if target < count
        set(ax, 'XTickLabel', []);
    end
    if shows_power
        set(ax, 'YTick', []);
    elseif source > 1 && ~(count <= 5 && target == 1 && source == 2)
        set(ax, 'YTickLabel', []);
    end
end

function ticks = round_ticks(limits, most_steps)
    steps = [1, 2, 5, 10] * 10^floor(log10(diff(limits) / most_steps));
    step = steps(find(diff(limits) ./ steps <= most_steps + 1e-9, 1));
    ticks = step * (ceil(limits(1) / step):floor(limits(2) / step + 1e-9));
    % Rounding up can give -0, which would be printed so.
    ticks(ticks == 0) = 0;
    if numel(ticks) < 2
        ticks = round_ticks(limits, most_steps + 1);
    end
end

function label = pick(is_wanted, label)
    if ~is_wanted
        label = '';
    end
end

function draw_legend(parent, labels, mark_label)
    % It is drawn by hand, since renderers disagree on where a legend outside a grid goes.
    ax = axes('Parent', parent, 'Position', [0.075, 0.95, 0.88, 0.04], 'XLim', [0, 1], 'YLim', [-1, 1], ...
              'Visible', 'off', 'Tag', 'key');
    curves = numel(labels);
    labels = [labels, mark_label];
    widths = cellfun(@numel, labels) + 9;
    unit = min(0.013, 1 / sum(widths));
    starts = 0.5 + unit * (cumsum(widths) - widths - sum(widths) / 2 + 2);
    for curve = 1:numel(labels)
        ends = starts(curve) + [0, 3.5 * unit];
        if curve <= curves
            style = vargc.internal.line_style(curve);
            line(ends, [0, 0], 'Parent', ax, style{:});
        else
            vargc.internal.shade_spans(ax, ends, true);
        end
        text(starts(curve) + 4.5 * unit, 0, vargc.internal.plain_text(ax, labels(curve)), 'Parent', ax, ...
             'Interpreter', 'none');
    end
end

function draw_captions(parent, words)
    % All panels share them.
    ax = axes('Parent', parent, 'Position', [0.02, 0.025, 0.96, 0.9], 'XLim', [0, 1], 'YLim', [0, 1], ...
              'Visible', 'off', 'Tag', 'captions');
    style = {'Parent', ax, 'Interpreter', 'none', 'HorizontalAlignment', 'center'};
    text(0.54, 0, vargc.internal.plain_text(ax, {words.frequency}), style{:});
    if ~isempty(words.value)
        text(0, 0.54, vargc.internal.plain_text(ax, {words.value}), style{:}, 'Rotation', 90);
    end
end
