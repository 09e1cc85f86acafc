function [values, result] = square_values(source, channels)
    % SQUARE_VALUES What a matrix or a result has for all pairs, and the result spread over at least CHANNELS.
    [values, result] = deal(source, struct());
    if isstruct(source)
        fields = vargc.internal.fields_to_draw(source);
        if ~isscalar(source) || isempty(fields)
            error('vargc:invalid_argument', 'the struct holds no measure; for a model, draw vargc.granger(model)');
        end
        result = vargc.internal.as_all_pairs(source, channels);
        if isfield(result, 'difference')
            fields = {'difference'};
        end
        values = result.(fields{1});
    end
    values = vargc.internal.real_array(values, 'the values');
    if isempty(values) || ~isequal(size(values), size(values, 1) * [1, 1])
        error('vargc:invalid_argument', 'the values must be a square matrix, target x source; pick one slice');
    end
end
