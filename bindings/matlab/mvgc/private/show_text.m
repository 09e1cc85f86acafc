function show_text(handle, texts)
    % Sets a label or a legend to a user's words, which are never markup or code.
    set(handle, 'Interpreter', 'none', 'String', library('internal.plain_text', gca(), cellstr(texts)));
end
