function generate()
    % GENERATE Write the functions that come from the library's description of itself, and Contents.m.
    %   Run it after adding or changing an analysis, and commit what it writes.

    % The second pass lists what the first has added.
    for pass = 1:2
        for file = vargc.internal.generated_files()
            target = fopen(file.path, 'w');
            fwrite(target, file.text);
            fclose(target);
        end
    end
end
