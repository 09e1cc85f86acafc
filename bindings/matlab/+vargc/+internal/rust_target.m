function target = rust_target()
    % RUST_TARGET What the library must be built for, to link with this host and the compiler that mex uses.
    %   The fields are triple (empty where only Rust knows it), system, msvc, and library, the name of the file.
    %   The host's processor counts, not the machine's: an Intel MATLAB also runs on Apple Silicon.
    if vargc.internal.is_octave()
        platform = computer();
    else
        platform = computer('arch');
    end
    known = {'^win64$|^x86_64-.*mingw', 'windows', 'x86_64-pc-windows-gnu'
             '^maci64$|^x86_64-apple', 'macos', 'x86_64-apple-darwin'
             '^maca64$|^(aarch64|arm64)-apple', 'macos', 'aarch64-apple-darwin'
             '^glnxa64$|^x86_64-.*linux-gnu$', 'linux', 'x86_64-unknown-linux-gnu'
             '^aarch64-.*linux-gnu$', 'linux', 'aarch64-unknown-linux-gnu'
             '.', 'other', ''};
    row = find(~cellfun(@isempty, regexp(platform, known(:, 1), 'once')), 1);
    target = struct('triple', known{row, 3}, 'system', known{row, 2}, 'msvc', false, 'library', 'libvargc.a');
    if strcmp(platform, 'win64') && ~uses_mingw()
        target.triple = 'x86_64-pc-windows-msvc';
        target.msvc = true;
        target.library = 'vargc.lib';
    end
end

function answer = uses_mingw()
    compiler = mex.getCompilerConfigurations('C', 'Selected');
    if isempty(compiler)
        error('vargc:build', 'mex has no C compiler; install the MinGW-w64 add-on, then run mex -setup C');
    end
    answer = strncmpi(compiler(1).ShortName, 'mingw', 5);
end
