function value = plain_value(value)
    % PLAIN_VALUE Strings, categories and tables as characters, cells and structs, which the gateway can read.
    if isa(value, 'table')
        value = table2struct(value, 'ToScalar', true);
    elseif ischar(value) || isa(value, 'string') || isa(value, 'categorical')
        value = cellstr(value);
        if isscalar(value)
            value = value{1};
        end
    end
end
