function text = function_text(row, earlier)
    % FUNCTION_TEXT The source of the function for one analysis. It keeps the example of the EARLIER source.
    is_spread = any(strcmp(row.inputs.name, 'share'));
    leads = row.leads(1:find([ismember(row.leads, {'from', 'to', 'given'}), true], 1) - 1);
    signature = strjoin([row.needs, strcat(leads, '?')], ' ');
    output = 'result';
    if strcmp(row.main, 'model')
        output = 'model';
    end
    if is_spread
        call = sprintf('vargc.internal.spread(''%s'', signature, ', row.name);
    else
        call = sprintf('vargc_mex(''%s'', signature, '''', ', row.name);
    end
    parameters = strjoin([row.needs, {'varargin'}], ', ');
    lines = [{sprintf('function %s = %s(%s)', output, row.name, parameters), ...
              sprintf('    %% %s %s.', upper(row.name), row.title)}, ...
             strcat({'    %'}, help_lines(row, output, [row.needs, leads], is_spread)), ...
             {example(row, earlier), ...
              '    % vargc.internal.generate writes this file from the library, and keeps the example as it is.', ...
              sprintf('    signature = ''%s'';', signature), ...
              sprintf('    %s = %s%s{:});', output, call, parameters), 'end'}];
    text = sprintf('%s\n', lines{:});
end

function lines = help_lines(row, output, positions, is_spread)
    usage = sprintf('%s = vargc.%s(%s)', upper(output), row.name, upper(strjoin(positions, ', ')));
    lines = wrapped('   ', usage);
    for paragraph = regexp(row.help, '[^\n]+', 'match')
        lines = [lines, wrapped('   ', paragraph{1}), {''}]; %#ok<AGROW>
    end
    % A model holds no samples here.
    is_samples = strcmp(row.inputs.name, 'x') & strcmp(row.inputs.type, 'samples');
    row.inputs.help(is_samples) = {['The samples: channels x time x trials, a cell array of trials, or a ', ...
                                    'structure of FieldTrip or EEGLAB.']};
    row.inputs.help = regexprep(row.inputs.help, '([Aa]) list (with|of)', '$1 cell array $2');
    is_shared = ~cellfun(@isempty, row.inputs.group);
    is_position = ismember(row.inputs.name, positions);
    options = section('Options, as name, value:', row.inputs, ~is_shared & ~is_position);
    lines = [lines, section('Arguments:', row.inputs, is_position), options];
    if is_spread
        lines = [lines, wrapped('   ', 'The option workers shares the work among that many workers of parfor.')];
    end
    lines = [lines, wrapped('   ', sprintf('vargc.options(''%s'') describes all its options.', row.name)), {''}, ...
             section('RESULT has these fields, where they apply:', row.outputs, true(size(row.outputs.name)))];
end

function lines = section(heading, fields, is_shown)
    lines = {};
    width = max([0; cellfun(@numel, fields.name(is_shown))]);
    for index = find(is_shown).'
        words = strrep(fields.help{index}, '"', '''');
        if ~isempty(fields.default{index})
            words = sprintf('%s Default: %s.', words, fields.default{index});
        end
        lines = [lines, wrapped(sprintf('     %-*s  ', width, fields.name{index}), words)]; %#ok<AGROW>
    end
    if ~isempty(lines)
        lines = [{['   ', heading]}, lines, {''}];
    end
end

function lines = wrapped(start, words)
    lines = strtrim(regexp(words, sprintf('\\S.{0,%d}(?=\\s|$)', 100 - numel(start)), 'match'));
    lines = strcat([{start}, repmat({blanks(numel(start))}, 1, numel(lines) - 1)], lines);
end

function text = example(row, earlier)
    text = regexp(earlier, '    %   Example:\n(    %[^\n]*\n)+', 'match', 'once');
    if isempty(text)
        text = sprintf('    %%   Example:\n    %%     vargc.options(''%s'')\n', row.name);
    end
end
