function axis_handle = plot_cohort(cohorts, varargin)
    % PLOT_COHORT Draw one link's spectra in a cohort, as their median and the band between the quartiles.
    %   AX = vargc.plot_cohort(COHORT) draws a result of vargc.granger_cohort at frequencies.
    %   AX = vargc.plot_cohort({REST, TILT}, 'labels', {'rest', 'tilt'}) draws several together.
    %   Recordings that failed are left out.
    %
    %   Options:
    %     from, to  the source and the target, by name or number, if there are several links
    %     labels    a name for each cohort
    %     title     text above the plot; by default the link
    %     axes      where to draw
    %
    %   Example:
    %     model = vargc.var_example();
    %     recordings = arrayfun(@(seed) vargc.var_simulate(model, 300, 'seed', seed), 1:12, 'UniformOutput', false);
    %     cohort = vargc.granger_cohort(recordings, 'order', 2, 'fs', 1, 'freqs', 0:0.01:0.5, 'names', model.names);
    %     vargc.plot_cohort(cohort, 'from', 'RESP', 'to', 'RR');
    %
    %   See also vargc.granger_cohort, vargc.plot_study, vargc.plot_clusters.
    defaults = struct('from', [], 'to', [], 'labels', [], 'title', [], 'axes', []);
    options = vargc.internal.parse_options('vargc.plot_cohort', varargin, defaults);
    if ~iscell(cohorts)
        cohorts = {cohorts};
    end
    if isempty(cohorts) || ~all(cellfun(@(cohort) all(isfield(cohort, {'values', 'freqs'})), cohorts))
        error('vargc:invalid_argument', 'give results of vargc.granger_cohort with the option freqs');
    end
    spectra = cellfun(@(cohort) summary(cohort, options), reshape(cohorts, 1, []));
    if isempty(options.title) && ~isnumeric(options.from)
        options.title = [char(options.from), ' to ', char(options.to)];
    end

    ax = vargc.internal.fresh_axes(options.axes);
    arrayfun(@(index) draw_band(ax, spectra(index), index), 1:numel(spectra));
    curves = cell(size(spectra));
    for index = 1:numel(spectra)
        style = vargc.internal.line_style(index);
        curves{index} = line(spectra(index).freqs, spectra(index).levels(:, 2), 'Parent', ax, style{:}, ...
                             'Tag', sprintf('median%d', index));
    end
    freqs = vertcat(spectra.freqs);
    set(ax, 'XLim', [min(freqs), max(freqs)], 'YLim', 1.15 * vargc.internal.value_range(vertcat(spectra.levels)), ...
        'Box', 'on', 'Layer', 'top');
    words = vargc.internal.captions(cohorts{1});
    vargc.internal.label_axes(ax, words.frequency, words.value, options.title);
    if numel(spectra) > 1 || ~isempty(options.labels)
        labels = vargc.internal.channel_names(options.labels, numel(spectra));
        set(legend(ax, [curves{:}], vargc.internal.plain_text(ax, labels)), 'Interpreter', 'none');
    end
    if nargout > 0
        axis_handle = ax;
    end
end

function spectrum = summary(cohort, options)
    names = {};
    if isfield(cohort, 'names')
        names = cohort.names;
    end
    cohort = vargc.internal.as_all_pairs(cohort, numel(names));
    values = reshape(vargc.internal.one_link(cohort.values, names, options), numel(cohort.freqs), []);
    [freqs, ascending] = sort(cohort.freqs(:));
    spectrum = struct('freqs', freqs, 'levels', vargc.internal.quartiles(values(ascending, :)));
    if numel(freqs) < 2 || any(isnan(spectrum.levels(:)))
        error('vargc:invalid_argument', 'the link needs values at two or more frequencies; pick another');
    end
end

function draw_band(ax, spectrum, index)
    % Not every renderer has transparency, so bands are pale, and their edges show where they overlap.
    style = vargc.internal.line_style(index);
    pale = 0.25 * style{2} + 0.75 * vargc.internal.shade(ax, 0);
    patch('Parent', ax, 'XData', [spectrum.freqs; flipud(spectrum.freqs)], 'FaceColor', pale, 'EdgeColor', 'none', ...
          'YData', [spectrum.levels(:, 1); flipud(spectrum.levels(:, 3))], 'FaceAlpha', 0.6, ...
          'Tag', sprintf('band%d', index));
end
