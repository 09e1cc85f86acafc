function varargout = run_hidden(name, if_none, varargin)
    % Calls the function of this name that the drop-in hides on the path, or if_none() if there is none.
    for folder = strsplit(path(), pathsep())
        if isfile(fullfile(folder{1}, [name, '.m'])) && ~isfile(fullfile(folder{1}, 'vargc_mvgc_release.m'))
            % The current folder comes before the path.
            previous = enter(folder{1});
            go_back = onCleanup(@() enter(previous));
            [varargout{1:nargout}] = feval(name, varargin{:});
            return
        end
    end
    if_none();
end

function previous = enter(folder)
    previous = cd(folder);
    if exist('OCTAVE_VERSION', 'builtin')
        % Octave looks for a function afresh only after a prompt, or a change of the path.
        path(path());
    end
end
