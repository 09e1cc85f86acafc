function warn(identifier, format, text, kind)
    % WARN A warning. Under a routine of the drop-in for MVGC, whose scripts loop over hundreds of
    % fits, each kind is shown only once. With no arguments, it forgets what it has shown.
    persistent shown
    if nargin == 0
        shown = {};
        return
    end
    if nargin < 4
        kind = identifier;
    end
    if strcmp(getenv('VARGC_MVGC_WARNINGS'), 'all') || ~is_under_drop_in()
        warning(identifier, format, text);
    elseif ~any(strcmp(kind, shown))
        warning(identifier, [format, ' (shown once; vargc_mvgc_warnings(''all'') shows every one)'], text);
        shown = [shown, {kind}];
    end
end

function yes = is_under_drop_in()
    % The drop-in calls the package only through its private function library. which would take far longer.
    stack = dbstack('-completenames');
    is_in_drop_in = @(file) isfile(fullfile(fileparts(fileparts(file)), 'vargc_mvgc_release.m'));
    yes = any(cellfun(is_in_drop_in, {stack(strcmp({stack.name}, 'library')).file}));
end
