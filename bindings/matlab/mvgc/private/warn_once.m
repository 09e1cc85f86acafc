function warn_once(identifier, text, kind)
    % A warning of the drop-in's own. Those of one kind, by default the identifier, are shown once.
    if nargin < 3
        kind = identifier;
    end
    library('internal.warn', identifier, '%s', text, kind);
end
