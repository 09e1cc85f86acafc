function tests = test_documentation()
    % TEST_DOCUMENTATION That every example runs, and that nothing is left out.
    tests = localfunctions();
end

function names = public_names()
    files = dir(fullfile(vargc.internal.toolbox_folder(), '+vargc', '*.m'));
    names = setdiff(strrep({files.name}, '.m', ''), {'Contents'});
    assert(numel(names) > 40);
end

function test_every_analysis_has_its_current_function()
    for file = vargc.internal.generated_files()
        is_current = isfile(file.path) && strcmp(strrep(fileread(file.path), char(13), ''), file.text);
        assert(is_current, '%s is missing or stale; run vargc.internal.generate()', file.path);
    end
end

function test_help_examples()
    for name = public_names()
        check.help_example(name{1});
    end
end

function test_manual_examples()
    blocks = regexp(fileread(check.repository('docs', 'matlab.md')), '```matlab\n(.*?)```', 'tokens');
    blocks = [blocks{:}];
    examples = blocks(cellfun(@isempty, strfind(blocks, 'addpath')));
    assert(numel(examples) >= 6);
    check.runs_quietly([examples{:}]);
end

function test_every_function_is_listed()
    contents = fileread(fullfile(vargc.internal.toolbox_folder(), '+vargc', 'Contents.m'));
    listed = regexp(contents, '%   (\w+) +- ', 'tokens');
    assert(isequal(sort([listed{:}]), public_names()));
end

function test_every_c_option_is_offered_and_explained()
    declared = regexp(fileread(check.repository('include', 'vargc.h')), 'VARGC_OPTION_(\w+) =', 'tokens');
    % Indices always count from 1 here, and the monitor is for C and C++.
    shared = vargc_mex('describe', 'options');
    declared = setdiff(lower([declared{:}]), [{'index_base'}, shared.name(strcmp(shared.group, 'monitor')).']);
    offered = {};
    for name = fieldnames(vargc_mex('describe', 'analyses')).'
        taken = vargc.options(name{1});
        offered = [offered, {taken.name}]; %#ok<AGROW>
    end
    missing = setdiff(declared, offered);
    assert(numel(declared) > 40 && isempty(missing), 'no function takes %s', strjoin(missing, ', '));
    printed = regexp(evalc('vargc.options()'), '\n  (\w+) +[A-Z]', 'tokens');
    assert(all(ismember([declared, {'gc', 'gain'}], [printed{:}])));
end

function test_options_are_described()
    printed = regexprep(evalc('vargc.options(''vargc.var_fit'')'), '\s+', ' ');
    for words = {'Choices: ols, lwr. Default: ols.', 'Default: false.', 'names, covariates'}
        assert(~isempty(strfind(printed, words{1})), 'it lacks "%s"', words{1});
    end
    assert(isempty(strfind(printed, 'replicates')));
    [~, measures] = vargc.options();
    assert(measures(1).granger && ~measures(strcmp({measures.name}, 'pdc')).time);
    check.fails('vargc:invalid_argument', 'name of a function', @() vargc.options('fit'));
end

function test_version()
    [number, abi] = vargc.version();
    assert(~isempty(strfind(fileread(check.repository('Cargo.toml')), ['version = "', number, '"'])) && abi == 1);
end
