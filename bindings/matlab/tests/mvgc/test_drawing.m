function tests = test_drawing()
    % The plots draw what they are given, and their examples run.
    tests = named({@examples_draw, @grids_hold_each_pair, @names_stay_text});
end

function closer = hidden_figures()
    if exist('available_graphics_toolkits', 'builtin') && isempty(available_graphics_toolkits())
        error('test:skip', 'Octave has no graphics toolkit');
    end
    closer = onCleanup(@() close('all'));
end

function examples_draw()
    closer = hidden_figures(); %#ok<NASGU>
    files = dir(fullfile(fileparts(which('sfreqs')), 'plot_*.m'));
    assert(numel(files) == 10);
    for name = {files.name}
        example = regexp(help(name{1}(1:end - 2)), 'Example:(.*)', 'tokens', 'once');
        eval(example{1});
        assert(~isempty(findobj(gcf(), 'Type', 'line', '-or', 'Type', 'image')), '%s drew nothing', name{1});
        close('all');
    end
end

function grids_hold_each_pair()
    closer = hidden_figures(); %#ok<NASGU>
    f = var_to_spwcgc([0.5 0; 0.4 0.3], eye(2), 10);
    sgtitlex('spectra');
    plot_spw(f, 200, [20 60]);
    curve = findobj(subplot(2, 2, 3), 'Type', 'line');
    expect_close(get(curve, 'XData'), 20:10:60, 1e-12);
    expect_close(get(curve, 'YData'), reshape(f(2, 1, 3:7), 1, []), 0);
    % What a failed routine leaves is no error.
    plot_pw([]);
    plot_spw(zeros(0, 0, 9));
end

function names_stay_text()
    closer = hidden_figures(); %#ok<NASGU>
    plot_gc(magic(3), 'a_b');
    headings = findall(gcf(), 'Type', 'text', 'Interpreter', 'none');
    expected = vargc.internal.plain_text(gca(), {'a_b'});
    assert(any(arrayfun(@(heading) isequal(cellstr(get(heading, 'String')), expected), headings)));
end
