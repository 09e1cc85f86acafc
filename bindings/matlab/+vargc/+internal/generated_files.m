function files = generated_files()
    % GENERATED_FILES The path and the text of Contents.m, and of each analysis that has no file written by hand.
    folder = fullfile(vargc.internal.toolbox_folder(), '+vargc');
    rows = struct2cell(vargc_mex('describe', 'analyses'));
    rows = [rows{:}];
    files = struct('path', fullfile(folder, 'Contents.m'), 'text', contents(folder, rows));
    for row = rows
        file = fullfile(folder, [row.name, '.m']);
        earlier = '';
        if isfile(file)
            earlier = fileread(file);
        end
        if isempty(earlier) || any(strfind(earlier, 'vargc.internal.generate'))
            files(end + 1) = struct('path', file, 'text', vargc.internal.function_text(row, earlier)); %#ok<AGROW>
        end
    end
end

function text = contents(folder, rows)
    entries = dir(fullfile(folder, '*.m'));
    names = sort(strrep({entries.name}, '.m', ''));
    others = names(~ismember(names, [{rows.name}, {'Contents'}]));
    is_plot = strncmp(others, 'plot_', 5);
    tier = @(wanted) {rows(strcmp({rows.tier}, wanted) & ismember({rows.name}, names)).name};
    sections = {'Everyday analyses', tier('everyday')
                'Plots', others(is_plot)
                'Model tools', tier('model_tools')
                'About the library', others(~is_plot)
                'For comparisons with MVGC', tier('mvgc')};
    lines = {'% VARGC Granger causality with instantaneous effects, in time and frequency.'
             '%   Samples are channels x time x trials, or a cell array of trials. Results are'
             '%   target x source. Call each function as vargc.NAME, and read help vargc.NAME.'}.';
    for section = sections.'
        listed = cellfun(@(name) entry(folder, name), section{2}, 'UniformOutput', false);
        lines = [lines, {'%', ['% ', section{1}]}, listed]; %#ok<AGROW>
    end
    text = sprintf('%s\n', lines{:});
end

function line = entry(folder, name)
    title = regexp(fileread(fullfile(folder, [name, '.m'])), ['% ', upper(name), ' +([^\r\n]*)'], 'tokens', 'once');
    line = sprintf('%%   %-23s - %s', name, title{1});
end
