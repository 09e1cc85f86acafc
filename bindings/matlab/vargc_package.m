function archive = vargc_package(folder, varargin)
    % VARGC_PACKAGE Make a zip archive of the toolbox that installs anywhere.
    %   ARCHIVE = VARGC_PACKAGE(FOLDER) writes vargc-matlab.zip into FOLDER, by default
    %   the current one. It holds the vargc package, the MVGC drop-in and the Rust source.
    %   To install it, unzip it, add its folder vargc-matlab to the path and run VARGC_BUILD.
    %
    %   Options:
    %     lib_dir  A folder with a prebuilt static library to include, or with a folder
    %              for each Rust target. The archive then installs without Rust, on
    %              the platforms that the libraries are for.
    %
    %   Example:
    %     archive = vargc_package(tempdir())
    %
    %   See also VARGC_BUILD.
    if nargin == 0
        folder = pwd();
    end
    options = vargc.internal.parse_options('vargc_package', varargin, struct('lib_dir', ''));
    toolbox = vargc.internal.toolbox_folder();
    core = vargc.internal.core_folder();

    staging = tempname();
    mkdir(staging);
    remove_staging = onCleanup(@() vargc.internal.remove_folder(staging));
    name = 'vargc-matlab';
    root = fullfile(staging, name);
    copy_entries(toolbox, root, {'+vargc', 'mvgc', 'src', 'vargc_build.m', 'vargc_mex.m', 'vargc_package.m'});
    copy_entries(core, root, {'LICENSE', 'docs'});
    % Cargo reads the manifest's examples and benchmarks even when it builds only the library.
    copy_entries(core, fullfile(root, 'core'), {'Cargo.toml', 'Cargo.lock', 'build.rs', 'cbindgen.toml', 'LICENSE', ...
                                                'README.md', 'include', 'src', 'examples', 'benches'});
    if ~isempty(options.lib_dir)
        copy_libraries(char(options.lib_dir), fullfile(root, 'lib'));
    end

    zip(fullfile(staging, [name, '.zip']), {name}, staging);
    vargc.internal.copy_files(fullfile(staging, [name, '.zip']), char(folder));
    archive = fullfile(char(folder), [name, '.zip']);
end

function copy_libraries(source, destination)
    libraries = {'libvargc.a', 'vargc.lib'};
    if isfolder(source)
        copy_entries(source, destination, libraries);
        for name = vargc.internal.folder_entries(source)
            is_target = ~isempty(regexp(name{1}, '^(x86_64|aarch64)-', 'once'));
            if is_target
                copy_entries(fullfile(source, name{1}), fullfile(destination, name{1}), libraries);
            end
        end
    end
    if ~isfolder(destination)
        error('vargc:build', 'there is no libvargc.a or vargc.lib in %s; check lib_dir', source);
    end
    copy_entries(source, destination, {'licences'});
end

function copy_entries(source, destination, names)
    for name = names
        entry = fullfile(source, name{1});
        if isfolder(entry)
            vargc.internal.copy_files(entry, fullfile(destination, name{1}));
        elseif isfile(entry)
            vargc.internal.copy_files(entry, destination);
        end
    end
end
