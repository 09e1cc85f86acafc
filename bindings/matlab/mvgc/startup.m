function startup()
    % STARTUP  Make the drop-in ready, as MVGC's script of this name makes MVGC.
    %   It puts this folder and the vargc toolbox on the path, sets MVGC's global variables, such as
    %   mvgc_root and mvgc_version, and like MVGC seeds the random generator afresh.
    %
    %   Example:
    %     startup();
    addpath(drop_in_folder());
    find_toolbox();
    set_globals();
    rng_seed(-1);
    % MVGC's startup is a script, so its caller sees these with no declaration of its own.
    for name = {'mvgc_root', 'mvgc_version', 'mvgc2_root'}
        if ~evalin('caller', ['exist(''', name{1}, ''', ''var'')'])
            evalin('caller', ['global ', name{1}]);
        end
    end
end
