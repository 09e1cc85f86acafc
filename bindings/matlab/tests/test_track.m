function tests = test_track()
    % TEST_TRACK Tracks in the user's time, and their plot.
    tests = localfunctions();
end

function result = around_event(analysis, varargin)
    % A drives B from 50 ms after the stimulus, which is sample 51.
    x = reshape(vargc.var_simulate(vargc.var_model(zeros(2), eye(2)), 4000, 'seed', 1), 2, 100, 40);
    x(2, 61:end, :) = x(2, 61:end, :) + 0.6 * x(1, 60:end - 1, :);
    result = analysis(x, varargin{:}, 'order', 2, 'fs', 200, 'start_time', -0.25, 'names', {'A', 'B'}, ...
                      'against', 'baseline', 'replicates', 99, 'seed', 1);
end

function values = tagged(ax, tag, property)
    values = reshape(get(findobj(ax, 'Tag', tag), property), 1, []);
end

function label = label_of(ax, name)
    label = char(get(get(ax, name), 'String'));
end

function test_a_map_outlines_what_is_significant()
    hide = check.hidden_figures(); %#ok<NASGU>
    track = around_event(@vargc.granger_track, 'freqs', 10:10:90);
    check.near(track.times(:).', -0.25:0.005:0.245, 1e-12);
    ax = vargc.plot_track(track, 'from', 'A', 'to', 2);
    check.near(get(findobj(ax, 'Type', 'image'), 'CData'), squeeze(track.values(2, 1, :, :)), 0);
    found = track.times(any(squeeze(track.p_value(2, 1, :, :)) <= 0.05, 1));
    assert(min(found) >= 0.05 && min(found) < 0.1);
    outline = tagged(ax, 'significant', 'XData');
    check.near([min(outline), max(outline)], [min(found) - 0.0025, max(found) + 0.0025], 1e-12);
    assert(strcmp(label_of(ax, 'XLabel'), 'time (s)') && strcmp(label_of(ax, 'YLabel'), 'frequency (Hz)'));
    assert(isempty(findobj(vargc.plot_track(track, 'from', 1, 'to', 2, 'alpha', 0.001), 'Tag', 'significant')));
    check.fails('vargc:invalid_argument', 'from and to', @() vargc.plot_track(track));
    check.fails('vargc:invalid_argument', 'vargc.granger_track', @() vargc.plot_track(track.values));
end

function test_uneven_frequencies_keep_their_places()
    hide = check.hidden_figures(); %#ok<NASGU>
    track = around_event(@vargc.granger_track, 'freqs', [80, 10, 20], 'from', 1, 'to', 2);
    picture = findobj(vargc.plot_track(track), 'Type', 'image');
    [rows, ends] = deal(get(picture, 'CData'), get(picture, 'YData'));
    at = @(frequency) rows(round(1 + (size(rows, 1) - 1) * (frequency - ends(1)) / diff(ends)), end);
    check.near([at(80), at(10), at(45)], reshape(track.values(1, 1, :, end), 1, []), 0);
end

function test_a_curve_has_a_dot_on_each_significant_value()
    hide = check.hidden_figures(); %#ok<NASGU>
    windows = around_event(@vargc.granger_windows, 20, 'pairs', [2, 1; 1, 2]);
    ax = vargc.plot_track(windows, 'from', 'A');
    check.near(tagged(ax, 'significant', 'XData'), reshape(windows.times(4:5), 1, []), 1e-12);
    assert(strcmp(label_of(ax, 'YLabel'), 'GC (log ratio)') && strcmp(label_of(ax, 'Title'), 'A to B'));
end
