function names = possible_releases(shown_by_call, is_for_result)
    % The releases that the running script may be written for, with the one in force first. A routine
    % whose arguments suit only some releases passes their names, which then hold for the script.
    chosen = getenv('VARGC_MVGC_RELEASE');
    if ~isempty(chosen) && ~strcmp(chosen, 'auto')
        names = {regexprep(chosen, '^1$', '1.3')};
        require(any(strcmp(names, {'1.0', '1.3', '2021', '2'})), ...
                'VARGC_MVGC_RELEASE is "%s"; set it to 1.0, 1, 2021, 2 or auto', chosen);
        return
    end
    [files, routine] = callers();
    state = recalled(files);
    % The text also shows calls that are still to come. What has really been called counts for more.
    evidence = {releases_in_text(script_text(files)), state.names, releases_in_text([routine, '('])};
    if nargin > 0 && ~isempty(shown_by_call)
        evidence{end + 1} = shown_by_call;
    end
    state.names = narrowed(evidence);
    names = settled(state.names, release_on_path());
    if ~isempty(state.followed) && ~strcmp(state.followed, names{1})
        notify('vargc:mvgc:release_changed', ...
               sprintf(['the calls or the path now show MVGC %s, but earlier results followed MVGC %s; ', ...
                        'put vargc_mvgc_release(''%s'') first in the script, and run it again'], ...
                       names{1}, state.followed, names{1}), ['release ', names{1}]);
        state.followed = '';
    end
    if nargin > 1 && is_for_result
        state.followed = names{1};
    end
    setenv('VARGC_MVGC_EVIDENCE', [state.followed, '|', sprintf('%s ', state.names{:}), '|', state.script]);
end

function state = recalled(files)
    % The environment outlasts "clear all". Each script starts afresh, and the prompt carries on from the last.
    state = struct('followed', '', 'names', {releases_in_text('')}, 'script', '');
    kept = getenv('VARGC_MVGC_EVIDENCE');
    bars = find(kept == '|', 2);
    if ~isempty(files)
        state.script = files{end};
    end
    if numel(bars) == 2 && (isempty(files) || strcmp(kept(bars(2) + 1:end), state.script))
        state.followed = kept(1:bars(1) - 1);
        state.names = regexp(kept(bars(1) + 1:bars(2) - 1), '\S+', 'match');
        state.script = kept(bars(2) + 1:end);
    end
end

function names = narrowed(evidence)
    % Where two pieces of evidence contradict each other, the later holds.
    names = evidence{1};
    for next = evidence(2:end)
        names = names(cellfun(@(name) any(strcmp(name, next{1})), names));
        if isempty(names)
            names = next{1};
        end
    end
end

function names = settled(names, on_path)
    % MVGC2 of 2021 is followed only on evidence of its own.
    if ~isempty(on_path) && (any(strcmp(on_path, names)) || all(strncmp(on_path, names, 1)))
        names = {on_path};
    elseif numel(names) > 1
        names = names(~strcmp(names, '2021'));
    end
end
