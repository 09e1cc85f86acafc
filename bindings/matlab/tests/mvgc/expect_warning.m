function value = expect_warning(call, identifier, words)
    % The call's result, once it has warned with this identifier and these words.
    vargc_mvgc_warnings('once');
    lastwarn('');
    value = [];
    evalc('value = call();');
    [message, raised] = lastwarn();
    assert(strcmp(raised, identifier) && ~isempty(strfind(message, words)), 'the warning was %s: %s', raised, message);
end
