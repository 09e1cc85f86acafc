function panels = plot_study(study, varargin)
    % PLOT_STUDY Draw a study as conditions by measures, with a test between conditions.
    %   AX = vargc.plot_study(STUDY) clears the current figure and draws one link of
    %   vargc.granger_study, with a row of panels for each band and a column for each measure.
    %   Each recording is a point, and a bar marks the median. A line joins the points of one
    %   subject. Above two neighbours stands the p-value of their difference, not adjusted: by
    %   Wilcoxon's test if they share subjects, and otherwise by Mann and Whitney's.
    %
    %   Options:
    %     from, to  the source's and the target's names, if the study has several links
    %     by        the column of STUDY.table that goes along the axis; by default condition, or else group
    %     column    the column to draw: 'value' (the default) or 'debiased'
    %     figure    where to draw
    %
    %   Example:
    %     model = vargc.var_example();
    %     recordings = arrayfun(@(seed) vargc.var_simulate(model, 300, 'seed', seed), 1:16, 'UniformOutput', false);
    %     subjects = struct('subject', [1:8, 1:8], 'condition', {repelem({'rest', 'tilt'}, 8)});
    %     study = vargc.granger_study(recordings, {'gc', 'igc'}, {'lf', 'hf'}, 'subjects', subjects, 'order', 2, ...
    %                                 'fs', 1, 'names', model.names, 'from', 'SAP', 'to', 'RR');
    %     vargc.plot_study(study);
    %
    %   See also vargc.granger_study, vargc.compare_paired, vargc.plot_cohort.
    defaults = struct('from', [], 'to', [], 'by', [], 'column', 'value', 'figure', []);
    options = vargc.internal.parse_options('vargc.plot_study', varargin, defaults);
    rows = vargc.internal.study_rows(study, options);
    if isempty(options.figure)
        options.figure = gcf();
    end
    clf(options.figure);
    [bands, measures] = deal(unique(rows.band, 'stable'), unique(rows.measure, 'stable'));
    handles = cell(numel(bands), numel(measures));
    extent = [0.98, 0.96] ./ fliplr(size(handles));
    for band = 1:numel(bands)
        for measure = 1:numel(measures)
            corner = extent .* [measure - 0.68, numel(bands) - band + 0.16];
            ax = axes('Parent', options.figure, 'Position', [corner, extent .* [0.66, 0.7]]);
            draw_panel(ax, rows, strcmp(rows.band, bands{band}) & strcmp(rows.measure, measures{measure}));
            caption = strrep(vargc.internal.measure_caption(measures(measure)), 'target''s unit', rows.target);
            vargc.internal.label_axes(ax, '', strrep(caption, 'source''s unit', rows.source), ...
                                      [rows.source, ' to ', rows.target, ', ', bands{band}]);
            handles{band, measure} = ax;
        end
    end
    if nargout > 0
        panels = reshape([handles{:}], size(handles));
    end
end

function draw_panel(ax, rows, is_shown)
    % A subject's several recordings in one condition count as their mean.
    shape = [max(rows.subject), numel(rows.conditions)];
    is_shown = is_shown & ~isnan(rows.value);
    places = [rows.subject(is_shown), rows.condition(is_shown)];
    values = accumarray(places, rows.value(is_shown), shape) ./ accumarray(places, 1, shape);
    positions = (1:shape(2)) + 0.24 * (mod((1:shape(1)).' * 0.618, 1) - 0.5);
    limits = vargc.internal.value_range(values);
    set(ax, 'XLim', [0.5, shape(2) + 0.5], 'YLim', limits + [0, 0.25] * diff(limits));
    vargc.internal.label_channels(ax, 'X', rows.conditions);
    for left = 1:shape(2) - 1
        draw_comparison(ax, positions(:, left + [0, 1]), values(:, left + [0, 1]), left, limits);
    end
    % A line with no points would hang gnuplot.
    for condition = find(any(~isnan(values), 1))
        known = ~isnan(values(:, condition));
        style = vargc.internal.line_style(condition);
        line(positions(known, condition), values(known, condition), 'Parent', ax, style{:}, 'LineStyle', 'none', ...
             'Marker', 'o', 'MarkerSize', 3, 'LineWidth', 1, 'Tag', sprintf('points%d', condition));
        line(condition + [-0.25, 0.25], median(values(known, condition)) * [1, 1], 'Parent', ax, ...
             'Color', vargc.internal.shade(ax, 1), 'LineWidth', 2, 'Tag', sprintf('median%d', condition));
    end
end

function draw_comparison(ax, positions, values, left, limits)
    known = ~isnan(values);
    both = all(known, 2);
    if nnz(both) > 1
        breaks = NaN(nnz(both), 1);
        line(reshape([positions(both, :), breaks].', 1, []), reshape([values(both, :), breaks].', 1, []), ...
             'Parent', ax, 'Color', vargc.internal.shade(ax, 0.25), 'Tag', 'subjects');
        test = vargc.compare_paired(values(both, 1), values(both, 2));
    elseif all(sum(known, 1) > 1) && ~any(both)
        test = vargc.compare_unpaired(values(known(:, 1), 1), values(known(:, 2), 2));
    else
        return
    end
    height = limits(2) + 0.07 * diff(limits);
    line(left + [0.05, 0.95], [height, height], 'Parent', ax, 'Color', vargc.internal.shade(ax, 1));
    text(left + 0.5, height, sprintf('p = %.2g', test.p_value), 'Parent', ax, 'HorizontalAlignment', 'center', ...
         'VerticalAlignment', 'bottom', 'Tag', 'p_value');
end
