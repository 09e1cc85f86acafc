function fields = fields_to_draw(result)
    % FIELDS_TO_DRAW The fields of a result that a plot shows, the main one first.
    choices = {{'observed', 'threshold', 'lower', 'upper'}, {'values'}, {'value', 'debiased'}, {'first', 'second'}, ...
               {'statistic'}};
    fields = [choices{find(cellfun(@(names) isfield(result, names{1}), choices), 1)}, {}];
    fields = fields(isfield(result, fields));
end
