function mvgc_startup()
    % MVGC_STARTUP  startup, under the name that it has in the copy of MVGC2 that EntRate bundles.
    %
    %   Example:
    %     mvgc_startup();
    make_ready();
end
