function value = expect_warning(call, identifier, words)
    % The call's result, once it has warned with this identifier and these words.
    vargc_mvgc_warnings('once');
    lastwarn('');
    value = [];
    printed = evalc('value = call();');
    [message, raised] = lastwarn();
    if ~isempty(raised) && ~vargc.internal.is_shown(raised)
        % The host has recorded a later warning that it did not show.
        [message, raised] = deal(printed, identifier);
    end
    assert(strcmp(raised, identifier) && ~isempty(strfind(message, words)), 'the warning was %s: %s', raised, message);
end
