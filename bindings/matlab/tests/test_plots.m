function tests = test_plots()
    % TEST_PLOTS That each plot holds the right numbers in the right places, and renders.
    tests = localfunctions();
end

function svg = rendered()
    file = [tempname(), '.svg'];
    remove = onCleanup(@() delete(file));
    print(gcf(), '-dsvg', file);
    svg = fileread(file);
end

function values = tagged(ax, tag, property)
    values = reshape(get(findobj(ax, 'Tag', tag), property), 1, []);
end

function test_matrix()
    hide = check.hidden_figures(); %#ok<NASGU>
    gc = vargc.granger(vargc.var_example());
    ax = vargc.plot_matrix(gc, 'significant', gc > 0.165);
    check.near(get(findobj(ax, 'Type', 'image'), 'CData'), gc, 0);
    check.near([tagged(ax, 'significant', 'XData'); tagged(ax, 'significant', 'YData')], [1, 1; 2, 3], 0);
    check.fails('vargc:invalid_argument', 'square', @() vargc.plot_matrix(ones(3, 3, 2)));
    check.fails('vargc:invalid_argument', 'logical', @() vargc.plot_matrix(gc, 'significant', gc));
    check.fails('vargc:unknown_option', 'choose from significant', @() vargc.plot_matrix(gc, 'marks', 1));
end

function test_matrix_of_a_result()
    hide = check.hidden_figures(); %#ok<NASGU>
    result = struct('values', [4; 5], 'p_value', [0.01; 0.04], 'pairs', [1, 2; 3, 1], 'names', {{'a', 'b', 'c', 'd'}});
    ax = vargc.plot_matrix(result, 'correction', 'bonferroni');
    check.near(get(findobj(ax, 'Type', 'image'), 'CData'), [NaN, NaN, 5, NaN; 4, NaN(1, 3); NaN(2, 4)], 0);
    check.near([tagged(ax, 'significant', 'XData'), tagged(ax, 'significant', 'YData')], [1, 2], 0);
    assert(isequal(reshape(get(ax, 'YTickLabel'), 1, []), result.names));
    colours = colormap(vargc.plot_matrix(vargc.granger(vargc.var_example(), 'direction', 'net')));
    assert(all(colours(end / 2, :) > 0.95));
    check.fails('vargc:invalid_argument', 'vargc.granger(model)', @() vargc.plot_matrix(vargc.var_example()));
end

function test_a_plot_warns_once()
    hide = check.hidden_figures(); %#ok<NASGU>
    model = vargc.var_model([0.9999, 0; 0.1, 0], eye(2)); %#ok<NASGU>
    for repeat = 1:2
        assert(isscalar(strfind(evalc('vargc.plot_spectra(model)'), 'barely stable')));
    end
end

function test_spectra()
    hide = check.hidden_figures(); %#ok<NASGU>
    model = vargc.var_example();
    freqs = [0.3, 0.1, 0.2];
    grid = vargc.plot_spectra(model, 'freqs', freqs, 'given', [], 'channels', {'RR', 'RESP'});
    igc = vargc.granger_spectrum(model, sort(freqs), 'measure', 'igc', 'from', 1, 'to', 3, 'given', []);
    check.near(tagged(grid(1, 2), 'curve3', 'YData'), igc(:).');
    assert(strcmp(tagged(grid(1, 2), 'heading', 'String'), 'RESP to RR'));
    grid = vargc.plot_spectra(reshape(1:12, 2, 2, 3), 'freqs', 1:3);
    check.near(tagged(grid(2, 1), 'curve1', 'YData'), [2, 6, 10], 0);
    grid = vargc.plot_spectra(cat(3, [0, -4; 4, 0], zeros(2)), 'freqs', 1:2);
    check.near([get(grid(2, 1), 'YTick'), tagged(grid(2, 1), 'zero', 'YData')], [-4:2:4, 0, 0], 0);
    check.fails('vargc:too_large', 'option channels', @() vargc.plot_spectra(ones(13, 13, 2), 'freqs', 1:2));
    check.fails('vargc:invalid_argument', 'frequencies', @() vargc.plot_spectra(ones(2, 2, 5), 'freqs', 1:2));
end

function test_significant_spectra()
    hide = check.hidden_figures(); %#ok<NASGU>
    test = struct('observed', ones(2, 2, 5), 'p_value', ones(2, 2, 5), 'freqs', [4, 0, 1, 2, 3]);
    test.p_value(2, 1, :) = [0.01, 0.5, 0.05, 0.01, 0.2];
    grid = vargc.plot_spectra(test);
    check.near(tagged(grid(2, 1), 'significant', 'XData'), [0.5, 2.5, 2.5, 0.5, 3.5, 4, 4, 3.5], 0);
    assert(isempty(findobj(grid(1, 2), 'Tag', 'significant')) && ~isempty(strfind(rendered(), '0.05')));
    grid = vargc.plot_spectra(setfield(test, 'p_adjusted', 10 * test.p_value), 'alpha', 0.2, 'channels', [2, 1]);
    check.near(tagged(grid(1, 2), 'significant', 'XData'), [1.5, 2.5, 2.5, 1.5, 3.5, 4, 4, 3.5], 0);
    assert(isempty(findobj(vargc.plot_spectra(test, 'correction', 'holm'), 'Tag', 'significant')));
    model = vargc.var_example('toy');
    grid = vargc.plot_spectra(model, 'bands', {'lf', 'hf'}, 'significant', cat(3, false(2), ~eye(2)));
    check.near(tagged(grid(1, 2), 'significant', 'XData'), [0.15, 0.4, 0.4, 0.15], 0);
    check.fails('vargc:invalid_argument', 'logical 2 x 2 x 257', @() vargc.plot_spectra(model, 'significant', true(2)));
    check.fails('vargc:invalid_argument', 'no spectrum', @() vargc.plot_spectra(rmfield(test, 'freqs')));
end

function test_spectra_of_a_list_of_links()
    hide = check.hidden_figures(); %#ok<NASGU>
    result = vargc.granger_pairs(check.samples(500), 'to', 3, 'freqs', [0.1, 0.2, 0.3], 'order', 4, ...
                                 'names', {'a', 'b', 'c'});
    grid = vargc.plot_spectra(result);
    check.near(tagged(grid(3, 2), 'curve1', 'YData'), reshape(result.values(2, 1, :), 1, []), 0);
    assert(~isempty(findobj(grid(3, 2), 'Tag', 'significant')) && isempty(findobj(grid(2, 3), 'Tag', 'significant')));
    assert(~isempty(strfind(rendered(), 'b to c')));
end

function test_clusters()
    hide = check.hidden_figures(); %#ok<NASGU>
    result = struct('statistic', reshape(1:24, 2, 2, 3, 2), 'cluster', [], 'p_value', ones(2, 2, 3, 2));
    result.p_value(2, 1, 3, 1) = 0.01;
    ax = vargc.plot_clusters(result, 'from', 1, 'to', 2, 'freqs', [10, 20, 30]);
    check.near(get(findobj(ax, 'Type', 'image'), 'CData'), [2, 14; 6, 18; 10, 22], 0);
    corners = [tagged(ax, 'significant', 'XData'); tagged(ax, 'significant', 'YData')].';
    check.near(unique(corners(~isnan(corners(:, 1)), :), 'rows'), [0.5, 25; 0.5, 35; 1.5, 25; 1.5, 35], 0);
    ax = vargc.plot_clusters(struct('statistic', [1; 4; 5], 'cluster', [], 'p_value', [1; 0.01; 0.01]));
    check.near(tagged(ax, 'significant', 'XData'), [1.5, 3.5, 3.5, 1.5], 0);
    check.fails('vargc:invalid_argument', 'several links', @() vargc.plot_clusters(result));
    check.fails('vargc:invalid_argument', 'evenly', @() vargc.plot_clusters(result, 'from', 1, 'to', 2, 'freqs', 1:2));
end

function test_local()
    hide = check.hidden_figures(); %#ok<NASGU>
    ax = vargc.plot_local([NaN, 0, 3, -2, 1], 'bounds', struct('lower', -1, 'upper', 2), 'fs', 2, 'gc', 0.5);
    check.near([tagged(ax, 'outside', 'XData'); tagged(ax, 'outside', 'YData')], [1, 1.5; 3, -2], 0);
    check.near(tagged(ax, 'bounds', 'YData'), [-1, -1, 2, 2], 0);
    ax = vargc.plot_local(struct('local', [0, 3, 1], 'observed', [0.5; 9], 'lower', -1, 'upper', 2));
    check.near([tagged(ax, 'outside', 'XData'), tagged(ax, 'gc', 'YData')], [2, 0.5, 0.5], 0);
    vargc.plot_local([0, 1], 'bounds', [-Inf, Inf]);
    assert(~isempty(strfind(rendered(), 'local GC')));
end

function test_order()
    hide = check.hidden_figures(); %#ok<NASGU>
    orders = vargc.var_order(check.samples(500), 8);
    check.near(tagged(vargc.plot_order(orders), 'bic', 'YData'), orders.bic.' - min(orders.bic));
    assert(~isempty(strfind(rendered(), 'BIC: 2')));
    ax = vargc.plot_order(struct('svc', [3; 1; 2], 'states', 1));
    check.near([tagged(ax, 'svc', 'XData'); tagged(ax, 'svc', 'YData')], [0, 1, 2; 2, 0, 1], 0);
end

function test_names_are_drawn_as_they_are()
    hide = check.hidden_figures(); %#ok<NASGU>
    names = {'a_b^2\mu', '`echo hi`@x', '5%d'};
    vargc.plot_matrix(ones(3), 'names', names);
    matrix = regexprep(rendered(), '<[^>]*>', '');
    vargc.plot_spectra(vargc.var_example(), 'names', names);
    spectra = regexprep(rendered(), '<[^>]*>', '');
    for name = names
        assert(~isempty(strfind(matrix, name{1})) && ~isempty(strfind(spectra, name{1})), '%s is changed', name{1});
    end
end

function test_a_dark_theme()
    hide = check.hidden_figures(); %#ok<NASGU>
    dark = [0.1, 0.1, 0.1];
    light = [0.85, 0.85, 0.85];
    theme = {'Color', dark, 'DefaultAxesColor', dark, 'DefaultAxesXColor', light, 'DefaultAxesYColor', light, ...
             'DefaultTextColor', light};
    plots = {@() vargc.plot_spectra(vargc.var_example()), @() vargc.plot_matrix(ones(2), 'title', 'GC'), ...
             @() vargc.plot_local(1:3, 'gc', 1, 'bounds', [0, 2], 'title', 'GC')};
    for index = 1:numel(plots)
        window = figure(theme{:});
        plots{index}();
        drawn = findall(window, 'Type', 'text', '-not', 'String', '', ...
                        '-or', 'Type', 'line', '-not', 'LineStyle', 'none');
        assert(numel(drawn) > 2 && all(max(cell2mat(get(drawn, 'Color')), [], 2) > 0.6));
    end
    assert(max(tagged(window, 'bounds', 'FaceColor')) < 0.3);
end

function test_flow()
    hide = check.hidden_figures(); %#ok<NASGU>
    ax = vargc.plot_flow([9, 1, 2; 3, NaN, 4; 5, 6, NaN], 'names', {'a', 'b', 'c'});
    [outflow, inflow] = deal(tagged(ax, 'outflow', 'YData'), tagged(ax, 'inflow', 'YData'));
    check.near([outflow(3:4:end); inflow(3:4:end)], [8, 7, 6; -3, -7, -11], 0);
    vargc.plot_flow(vargc.granger_pairs(check.samples(300), 'order', 2));
    assert(~isempty(strfind(rendered(), 'total GC (log ratio)')));
end

function test_cohort()
    hide = check.hidden_figures(); %#ok<NASGU>
    cohort = struct('values', reshape([1; 2] * [1, 2, NaN, 3, 10], 1, 1, 2, []), 'freqs', [0.2, 0.1]);
    ax = vargc.plot_cohort(cohort);
    check.near(tagged(ax, 'median1', 'YData'), [5, 2.5]);
    check.near(tagged(ax, 'band1', 'YData'), [3, 1.5, 6.5, 13]);
    cohort = vargc.granger_cohort({check.samples(300), check.samples(200)}, 'order', 2, 'fs', 2, 'freqs', [0, 1]);
    vargc.plot_cohort({cohort, cohort}, 'from', 1, 'to', 2);
    assert(~isempty(strfind(rendered(), 'frequency (Hz)')));
    check.fails('vargc:invalid_argument', 'several links', @() vargc.plot_cohort(cohort));
end

function test_study()
    hide = check.hidden_figures(); %#ok<NASGU>
    same = @(text) {repmat({text}, 12, 1)};
    % The second condition lists its subjects backward, and each gains a different amount.
    table = struct('source', same('SAP'), 'target', same('RR'), 'measure', same('gc'), 'band', same('LF'), ...
                   'recording', (1:12).', 'subject', [1:6, 6:-1:1].', 'value', [1:6, 1.1 * (6:-1:1)].', ...
                   'condition', {repelem({'rest'; 'tilt'}, 6, 1)});
    ax = vargc.plot_study(struct('table', table));
    check.near(tagged(ax, 'median2', 'YData'), [3.85, 3.85]);
    assert(strcmp(tagged(ax, 'p_value', 'String'), sprintf('p = %.2g', 2 / 2^6)));
    ax = vargc.plot_study(struct('table', rmfield(table, 'subject')));
    assert(isempty(findobj(ax, 'Tag', 'subjects')) && strcmp(tagged(ax, 'p_value', 'String'), 'p = 0.7'));
    check.fails('vargc:invalid_argument', 'pick one link', @() vargc.plot_study(struct('table', table), 'to', 'x'));
end
