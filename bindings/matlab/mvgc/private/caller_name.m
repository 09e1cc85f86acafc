function name = caller_name()
    % The function that called the routine that calls this one.
    stack = dbstack(2);
    name = 'the command line';
    if ~isempty(stack)
        name = stack(1).name;
    end
end
