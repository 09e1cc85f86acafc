function vargc_build(varargin)
    % VARGC_BUILD Compile the gateway that the vargc package calls.
    %   VARGC_BUILD links the library into the MEX file vargc_mex beside this
    %   function. It needs a C compiler that mex can use (for Octave on Debian, the
    %   package octave-dev). It takes the prebuilt library that suits the host and that
    %   compiler, if the toolbox came with one, and otherwise builds it with Rust.
    %
    %   Options:
    %     lib_dir      A folder with a prebuilt static library (libvargc.a or
    %                  vargc.lib), or with a folder for each Rust target, so that
    %                  Rust is not needed. By default, the environment variable
    %                  VARGC_LIB_DIR, or else the folder lib beside this function.
    %     interleaved  true builds for the interleaved complex API (-R2018a).
    %                  Results are the same; false by default.
    %     out_dir      Where the MEX file goes, which must then come first on the path.
    %
    %   Example:
    %     vargc_build('lib_dir', 'target/release')
    %
    %   See also VARGC_PACKAGE.
    here = fileparts(mfilename('fullpath'));
    options = vargc.internal.parse_options('vargc_build', varargin, ...
                                           struct('lib_dir', '', 'interleaved', false, 'out_dir', here));
    core = vargc.internal.core_folder();
    target = vargc.internal.rust_target();
    library = vargc.internal.static_library(options.lib_dir, target);
    if mislocked('vargc_mex')
        error('vargc:build', 'the gateway is in use by open streams; clear them, then build again');
    end
    clear('vargc_mex');

    % The compilers work on copies with plain names, since mex does not quote every path that it passes on.
    folder = tempname();
    mkdir(folder);
    remove_folder = onCleanup(@() vargc.internal.remove_folder(folder));
    vargc.internal.copy_files(fullfile(here, 'src'), folder);
    vargc.internal.copy_files(fullfile(core, 'include', 'vargc.h'), folder);
    vargc.internal.copy_files(library, folder);
    name = target.library;
    if strcmp(target.system, 'windows') && ~target.msvc && ~vargc.internal.is_octave()
        % On Windows, older releases of mex know a library only by this extension.
        name = 'vargc.lib';
        movefile(fullfile(folder, target.library), fullfile(folder, name));
    end
    stamp = mod(double(tic()), 2^31);
    compile(folder, name, target, options.interleaved, stamp);

    % A process that has the old file loaded would crash if it were overwritten in place.
    built = ['vargc_mex.', mexext()];
    destination = fullfile(char(options.out_dir), built);
    is_rebuild = isfile(destination);
    if is_rebuild
        delete(destination);
    end
    vargc.internal.copy_files(fullfile(folder, built), char(options.out_dir));
    rehash();
    if is_rebuild && strcmp(which('vargc_mex'), destination) && ~is_running(stamp)
        warning('vargc:restart', 'the gateway is built, but this session cannot unload the old one; restart to use it');
    end
end

function yes = is_running(stamp)
    % The system keeps a library that has run Rust's threads in memory, and finds it again by its path.
    try
        yes = vargc_mex('build') == stamp;
    catch
        yes = false;
    end
end

function compile(folder, library, target, interleaved, stamp)
    % One C++ file makes mex compile all as C++, which the gateway allows.
    names = vargc.internal.folder_entries(folder);
    sources = names(~cellfun(@isempty, regexp(names, '\.(c|cpp)$', 'once')));
    layouts = {'-R2017b', '-R2018a'};
    flags = [layouts(1 + logical(interleaved)), {sprintf('-DVARGC_BUILD=%d', stamp)}, sources, {library}];
    if vargc.internal.is_octave()
        program = fullfile(OCTAVE_HOME(), 'bin', 'mkoctfile');
        flags = [flags, octave_link_flags(target)];
        vargc.internal.run_command(folder, [{program, '--mex', '-DHAVE_OCTAVE', '-o', 'vargc_mex'}, flags]);
    else
        previous = cd(folder);
        go_back = onCleanup(@() cd(previous));
        flags = [flags, matlab_link_flags(target)];
        mex('-silent', '-output', 'vargc_mex', flags{:});
    end
end

function flags = octave_link_flags(target)
    flags = system_libraries(target);
    if ~any(strcmp(target.system, {'windows', 'macos'}))
        % MATLAB exports only mexFunction by itself. Octave would share the library with every other MEX file.
        flags = [flags, {'-Wl,--exclude-libs,ALL', '-Wl,--gc-sections', '-Wl,-Bsymbolic'}];
    end
end

function flags = matlab_link_flags(target)
    if strcmp(target.system, 'macos')
        % A C++ link would ask for the entry points of the C++ MEX API, which recent Xcode then insists on.
        flags = {'LINKEXPORTCPP='};
    else
        % Given -l, mex looks for the library itself, and not where MinGW keeps its own.
        flags = {strjoin([{'LINKLIBS=$LINKLIBS'}, system_libraries(target)], ' ')};
    end
end

function flags = system_libraries(target)
    % What Rust's standard library needs.
    switch target.system
        case 'windows'
            names = {'ws2_32', 'userenv', 'ntdll', 'bcrypt', 'advapi32', 'dbghelp'};
        case 'macos'
            names = {};
        otherwise
            names = {'pthread', 'dl', 'm'};
    end
    if target.msvc
        flags = strcat(names, '.lib');
    else
        flags = cellfun(@(name) ['-l', name], names, 'UniformOutput', false);
    end
end
