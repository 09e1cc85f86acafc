function startup_mvgc()
    % STARTUP_MVGC  startup, under the name that Brainstorm gives it.
    %   Brainstorm takes this file on the path for its MVGC plugin, and so does not load the real one.
    %
    %   Example:
    %     startup_mvgc();
    make_ready();
end
