function rows = study_rows(study, options)
    % STUDY_ROWS The rows of a study's table for one link, as vargc.plot_study draws them.
    %   subject and condition are numbers from 1, and conditions holds the names of the latter.
    if ~isstruct(study) || ~isfield(study, 'table') || ~isfield(study.table, options.column)
        error('vargc:invalid_argument', 'give the result of vargc.granger_study, and a column of its table');
    end
    table = study.table;
    chosen = is_named(table.source, options.from) & is_named(table.target, options.to);
    links = unique(strcat(table.source(chosen), {' to '}, table.target(chosen)));
    if ~isscalar(links)
        error('vargc:invalid_argument', 'pick one link of the study by the names from and to');
    end
    first = find(chosen, 1);
    rows = struct('source', table.source{first}, 'target', table.target{first}, 'band', {table.band(chosen)}, ...
                  'measure', {table.measure(chosen)}, 'value', table.(options.column)(chosen));
    if ~isempty(options.by) && ~isfield(table, options.by)
        error('vargc:invalid_argument', 'by must be one of %s', strjoin(fieldnames(table).', ', '));
    end
    table.all = repmat({'all'}, size(chosen));
    [rows.condition, rows.conditions] = numbered(table, {char(options.by), 'condition', 'group', 'all'}, chosen);
    rows.subject = numbered(table, {'subject', 'recording'}, chosen);
end

function matches = is_named(names, name)
    matches = strcmp(names, char(name)) | isempty(name);
end

function [numbers, levels] = numbered(table, candidates, chosen)
    % Of the first of these columns that the table has, in the order in which its values come.
    column = table.(candidates{find(isfield(table, candidates), 1)})(chosen);
    if ~iscell(column)
        column = arrayfun(@num2str, column, 'UniformOutput', false);
    end
    levels = reshape(unique(column, 'stable'), 1, []);
    [~, numbers] = ismember(column, levels);
end
