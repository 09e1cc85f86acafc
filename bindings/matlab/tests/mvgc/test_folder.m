function tests = test_folder()
    % The folder in MVGC's place on the path.
    tests = named({@needs_only_its_folder, @startup_sets_the_globals, @hiding_is_found});
end

function needs_only_its_folder()
    folder = fileparts(which('sfreqs'));
    % The gateway that the tests built is elsewhere, and comes back once the toolbox has been found.
    [saved, gateway] = deal(path(), fileparts(which('vargc_mex')));
    restore = onCleanup(@() path(saved));
    evalc('rmpath(fileparts(folder), gateway, folder); clear(''vargc_mex'');');
    evalc('addpath(genpath(folder));');
    assert(~exist('vargc_build', 'file'));
    vargc_mvgc_warnings('once');
    assert(exist('vargc_build', 'file') == 2);
    addpath(gateway);
    clear('vargc_mex');
    expect_close(var_specrad(0.5), 0.5, 1e-14);
end

function startup_sets_the_globals()
    global have_genvar_mex %#ok<GVMIS>
    folder = fileparts(which('sfreqs'));
    vargc_mvgc_release('1.0');
    run(fullfile(folder, 'startup.m'));
    assert(strcmp(eval('mvgc_root'), folder) && isequal(eval('mvgc_version'), struct('major', 1, 'minor', 0)));
    assert(isequal(have_genvar_mex, false));
    % As in MVGC, no two sessions draw alike.
    first = rand();
    rng(1);
    startup();
    assert(rand() ~= first);
end

function hiding_is_found()
    assert(isempty(vargc_mvgc_check()));
    folder = tempname();
    mkdir(folder);
    file = fullfile(folder, 'var_to_pwcgc.m');
    source = fopen(file, 'w');
    fprintf(source, 'function var_to_pwcgc()\nend\n');
    fclose(source);
    saved = path();
    restore = onCleanup(@() remove_rival(saved, file));
    addpath(folder);
    [hidden, folders] = vargc_mvgc_check();
    assert(isequal(hidden, {'var_to_pwcgc'}) && isequal(folders, {fileparts(which('var_to_pwcgc'))}));
    assert(~isempty(strfind(evalc('vargc_mvgc_check()'), folders{1})));
end

function remove_rival(saved_path, file)
    path(saved_path);
    delete(file);
    rmdir(fileparts(file));
end
