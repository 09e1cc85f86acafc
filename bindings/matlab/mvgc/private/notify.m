function notify(varargin)
    % As warn_once, for what MVGC would not warn of. Scripts take lastwarn for a failure, so it is kept.
    [text, identifier] = lastwarn();
    warn_once(varargin{:});
    lastwarn(text, identifier);
end
