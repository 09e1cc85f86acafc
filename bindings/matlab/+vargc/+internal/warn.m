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
    stack = dbstack('-completenames');
    if ~is_under(stack, 'library')
        warning(identifier, format, text);
    elseif is_under(stack, 'quiet_findings')
        return
    elseif strcmp(getenv('VARGC_MVGC_WARNINGS'), 'all')
        warning(identifier, format, with_home_of_option(text));
    elseif ~any(strcmp(kind, shown))
        warning(identifier, [format, ' (shown once; vargc_mvgc_warnings(''all'') shows every one)'], ...
                with_home_of_option(text));
        if vargc.internal.is_shown(identifier)
            shown = [shown, {kind}];
        end
    end
end

function yes = is_under(stack, name)
    % Whether this private function of the drop-in is running. which would take far longer.
    is_in_drop_in = @(file) isfile(fullfile(fileparts(fileparts(file)), 'vargc_mvgc_release.m'));
    yes = any(cellfun(is_in_drop_in, {stack(strcmp({stack.name}, name)).file}));
end

function text = with_home_of_option(text)
    % The library's cures are options, and MVGC's routines take none.
    cure = regexp(text, 'set (?:the option )?(\w+) to "(\w+)"', 'tokens', 'once');
    if ~isempty(cure) && ~any(strfind(text, 'vargc.granger_test'))
        text = sprintf('%s; that option is not MVGC''s, so call vargc.var_fit(X, p, ''%s'', ''%s'')', text, cure{:});
    end
end
