function tests = test_releases()
    % How the drop-in tells the release. This file makes calls of several, so its own text tells nothing.
    tests = named({@a_real_copy_tells, @a_script_tells, @a_change_is_announced, @an_assumption_is_announced_once});
end

function a_real_copy_tells()
    [folder, cleaner] = scratch_folder(); %#ok<ASGLU>
    vargc_mvgc_release('auto');
    % Other toolboxes have this file too.
    addpath(fileparts(write_file(fullfile(folder, 'other', 'specnorm.m'), '')), '-end');
    [~, assumed] = vargc_mvgc_release();
    assert(assumed);
    copies = {'1.0', {'core/tsdata_to_infocrit.m'}, 'X = demean(X);'
              '1.3', {'core/tsdata_to_infocrit.m'}, 'X = demean(X, 2);'
              '2021', {'core/tsdata_to_varmo.m'}, ''
              '2', {'core/tsdata_to_varmo.m', 'gc/var/var_to_pwcgc_tstat.m'}, ''};
    for copy = copies'
        root = fullfile(folder, ['mvgc', copy{1}]);
        cellfun(@(file) {write_file(fullfile(root, file), copy{3})}, [{'core/tsdata_to_var.m'}, copy{2}]);
        addpath(fullfile(root, 'core'), '-end');
        [~, assumed, name] = vargc_mvgc_release();
        assert(strcmp(name, copy{1}) && ~assumed);
        rmpath(fullfile(root, 'core'));
    end
    vargc_mvgc_release(2);
    clear('vargc_mvgc_release');
    assert(vargc_mvgc_release() == 2);
    expect_error(@() vargc_mvgc_release(3), 'vargc:invalid_argument', '1, 2 or');
end

function a_script_tells()
    % The release is asked for before the call that shows it. Names are split, to keep them out of this text.
    scripts = {'1.0', ['var_', 'info(info, true);']
               '1.3', ['[F, pval] = var_to_', 'pwcgc(A, V, X, regmode, tstat);']
               '2021', ['[F, pval] = var_to_', 'pwcgc(A, V, X, regmode); disp(pval.FT);']
               '2021', ['[F, stats] = var_to_', 'pwcgc(A, V, ''dual'', X, regmode);']
               '2', ['p = tsdata_to_', 'varmo(X, 10);']
               '1.3', [char(37), ' p = tsdata_to_', 'varmo(X, 10);']};
    [folder, cleaner] = scratch_folder(); %#ok<ASGLU>
    for k = 1:size(scripts, 1)
        file = write_file(fullfile(folder, sprintf('script%d.m', k)), '[~, ~, name] = vargc_mvgc_release();', ...
                          'if false', scripts{k, 2}, 'end');
        vargc_mvgc_release('auto');
        name = '';
        run(file);
        assert(strcmp(name, scripts{k, 1}), '%s was taken for MVGC %s', scripts{k, 2}, name);
    end
end

function a_change_is_announced()
    vargc_mvgc_release('auto');
    evalc('[~, second] = var_to_autocov(0.5, 1, 100);');
    assert(isstruct(eval('second')));
    printed = evalc(['tsdata_to_', 'varmo(randn(2, 100), 2);']);
    assert(any(strfind(printed, 'earlier results followed MVGC 1.3; put vargc_mvgc_release(''2'')')), '%s', printed);
    [~, second] = var_to_autocov(0.5, 1, 100);
    assert(isnumeric(second));
end

function an_assumption_is_announced_once()
    vargc_mvgc_release('auto');
    X = randn(2, 100); %#ok<NASGU>
    lastwarn('earlier', 'test:earlier');
    assert(isempty(evalc('tsdata_to_var(X, 2, ''OLS'');')));
    assert(any(strfind(evalc('tsdata_to_var(X, 2, ''LWR'');'), 'vargc_mvgc_release(''1.0'')')));
    assert(isempty(evalc('tsdata_to_var(X, 2, ''LWR'');')) && strcmp(lastwarn(), 'earlier'));
end
