function yes = follows(varargin)
    % Whether the release in force is one of these. Call it only where a result depends on the answer,
    % since it says so if that is only assumed.
    names = possible_releases({}, true);
    answers = cellfun(@(name) any(strcmp(name, varargin)), names);
    yes = answers(1);
    if any(answers ~= yes)
        [~, routine] = callers();
        notify('vargc:mvgc:release_assumed', ...
               sprintf(['%s gives other results in MVGC %s, and the drop-in has assumed MVGC %s; to say which ', ...
                        'you mean, start the script with %s'], routine, strjoin(names(answers ~= yes), ' and '), ...
                       names{1}, strjoin(strcat('vargc_mvgc_release(''', names, ''')'), ' or ')));
    end
end
