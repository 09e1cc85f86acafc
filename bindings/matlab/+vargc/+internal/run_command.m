function output = run_command(folder, words)
    % RUN_COMMAND Run a program in FOLDER. Its output is shown only if it fails.
    change_folder = 'cd';
    if ispc()
        change_folder = 'cd /d';
    end
    command = strjoin(cellfun(@vargc.internal.quoted, words, 'UniformOutput', false), ' ');
    [status, output] = system([change_folder, ' ', vargc.internal.quoted(folder), ' && ', command, ' 2>&1']);
    if status ~= 0
        error('vargc:build', '%s failed:\n%s', words{1}, output);
    end
end
