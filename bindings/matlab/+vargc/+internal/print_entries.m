function print_entries(heading, entries)
    % PRINT_ENTRIES Print options or measures as the library describes them.
    if ~isempty(heading)
        fprintf('\n%s\n', heading);
    end
    for entry = reshape(entries, 1, [])
        lines = regexp([entry.help, ' ', remark(entry)], '\S.{0,77}(?=\s|$)', 'match');
        fprintf('  %-20s%s\n', entry.name, strjoin(strtrim(lines), [newline(), blanks(22)]));
    end
end

function text = remark(entry)
    text = '';
    if isfield(entry, 'time')
        if ~entry.time
            text = 'In frequency only.';
        end
        return
    end
    types = strsplit(entry.type, ' or ');
    choices = cellfun(@(type) vargc_mex('describe', 'choices', type), types, 'UniformOutput', false);
    choices = [choices{:}];
    default = entry.default;
    if strcmp(entry.type, 'switch')
        default = mat2str(strcmp(default, '1'));
    elseif ~isempty(choices)
        text = ['Choices: ', strjoin(choices, ', '), '. '];
    end
    if ~isempty(default)
        text = [text, 'Default: ', default, '.'];
    end
end
