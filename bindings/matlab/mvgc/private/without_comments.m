function code = without_comments(text)
    % MATLAB code less its comments, with continued lines joined.
    code = regexprep(text, '(?m)^[ \t]*%\{[ \t\r]*$[\s\S]*?^[ \t]*%\}[ \t\r]*$', '');
    code = regexprep(code, {'%[^\n]*', '\.\.\.[^\n]*\n'}, {'', ' '});
end
