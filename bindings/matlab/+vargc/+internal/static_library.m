function library = static_library(folder, target)
    % STATIC_LIBRARY The path of the static library for TARGET: in FOLDER, or wherever one is prebuilt, or a new one.
    folder = char(folder);
    if isempty(folder)
        folder = getenv('VARGC_LIB_DIR');
    end
    if isempty(folder)
        library = library_in(fullfile(vargc.internal.toolbox_folder(), 'lib'), target);
        if isempty(library)
            library = build_with_cargo(target);
        end
        return
    end
    library = library_in(folder, target);
    if isempty(library)
        error('vargc:build', 'there is no %s for %s in %s; check lib_dir and VARGC_LIB_DIR', ...
              target.library, target.triple, folder);
    end
end

function library = library_in(folder, target)
    library = '';
    candidates = {fullfile(folder, target.triple, target.library), fullfile(folder, target.library)};
    found = candidates(cellfun(@isfile, candidates));
    if ~isempty(found)
        library = found{1};
    end
end

function library = build_with_cargo(target)
    core = vargc.internal.core_folder();
    folder = getenv('CARGO_TARGET_DIR');
    if isempty(folder)
        folder = 'target';
    end
    if isempty(regexp(folder, '^([A-Za-z]:)?[\\/]', 'once'))
        folder = fullfile(core, folder);
    end
    tools = find_rust();
    words = {fullfile(tools, 'cargo'), 'rustc', '--lib', '--crate-type', 'staticlib', '--release', ...
             '--no-default-features', '--target-dir', folder};
    rustc = fullfile(tools, 'rustc');
    host = regexp(vargc.internal.run_command(core, {rustc, '-vV'}), 'host: (\S+)', 'tokens', 'once');
    if ~isempty(target.triple) && ~(strcmp(host{1}, target.triple) && isempty(getenv('CARGO_BUILD_TARGET')))
        standard = vargc.internal.run_command(core, {rustc, '--print', 'target-libdir', '--target', target.triple});
        if ~isfolder(strtrim(standard))
            error('vargc:build', 'mex needs Rust''s target %s, which is not installed; run: rustup target add %s', ...
                  target.triple, target.triple);
        end
        words = [words, {'--target', target.triple}];
        folder = fullfile(folder, target.triple);
    end
    vargc.internal.run_command(core, words);
    library = fullfile(folder, 'release', target.library);
end

function folder = find_rust()
    % A host started from the desktop often lacks the shell's PATH.
    candidates = {'', fullfile(getenv('HOME'), '.cargo', 'bin'), fullfile(getenv('USERPROFILE'), '.cargo', 'bin')};
    for index = 1:numel(candidates)
        folder = candidates{index};
        [status, ~] = system([vargc.internal.quoted(fullfile(folder, 'cargo')), ' --version 2>&1']);
        if status == 0
            return
        end
    end
    error('vargc:build', 'cargo was not found; install Rust, or give a prebuilt library with the option lib_dir');
end
