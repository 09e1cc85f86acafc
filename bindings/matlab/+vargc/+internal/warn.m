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
    stack = dbstack('-completenames');
    folders = cellfun(@fileparts, {stack.file}, 'UniformOutput', false);
    drop_in = fileparts(which('vargc_mvgc_release'));
    yes = ~isempty(drop_in) && any(strcmp(folders, drop_in));
end
