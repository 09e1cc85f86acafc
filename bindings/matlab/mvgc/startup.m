function startup()
    % STARTUP  Make the drop-in ready, as MVGC's script of this name makes MVGC.
    %   It puts this folder and the vargc toolbox on the path, sets MVGC's global variables, such as
    %   mvgc_root and mvgc_version, and like MVGC seeds the random generator afresh. When MATLAB
    %   runs it unasked as it starts, because this folder is on the saved path, it does nothing.
    %
    %   Example:
    %     startup();
    if is_start_of_session()
        return
    end
    make_ready();
    % MVGC's startup is a script, so its caller sees these with no declaration of its own.
    for name = {'mvgc_root', 'mvgc_version', 'mvgc2_root'}
        if ~evalin('caller', ['exist(''', name{1}, ''', ''var'')'])
            evalin('caller', ['global ', name{1}]);
        end
    end
end

function yes = is_start_of_session()
    % A script, or a user who has gone to this folder, means it.
    [~, names] = cellfun(@fileparts, callers(), 'UniformOutput', false);
    yes = all(ismember(names, {'matlabrc', 'octaverc'})) && ~isfile(fullfile(pwd(), 'vargc_mvgc_release.m'));
end
