function text = script_text(files)
    % The text of those files that can be read. It is searched, and never run.
    text = '';
    for file = files
        source = -1;
        if numel(file{1}) > 2 && strcmp(file{1}(end - 1:end), '.m')
            source = fopen(file{1}, 'r');
        end
        if source >= 0
            bytes = fread(source, [1, Inf], '*uint8');
            fclose(source);
            % Old scripts come in any encoding, and the names sought are plain ASCII.
            text = [text, char(bytes(bytes < 128)), newline()]; %#ok<AGROW>
        end
    end
end
