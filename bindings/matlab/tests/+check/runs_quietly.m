function runs_quietly(code_to_run)
    % RUNS_QUIETLY Run code from the documentation, with hidden figures. It may not warn.
    hide_figures = check.hidden_figures(); %#ok<NASGU>
    % MATLAB sets lastwarn for a warning that is off too, so what counts is whether it was printed.
    lastwarn('');
    printed = evalc(code_to_run);
    [last_message, last_identifier] = lastwarn();
    is_ours = strncmp(last_identifier, 'vargc:', 6);
    assert(~is_ours || isempty(regexp(printed, '[Ww]arning: ', 'once')), 'it warns: %s', last_message);
end
