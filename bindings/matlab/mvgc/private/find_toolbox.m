function find_toolbox()
    % Puts the vargc toolbox, which holds this folder, on the path if it is not there.
    if exist('vargc_mex', 'file')
        return
    end
    folder = drop_in_folder();
    if exist('canonicalize_file_name', 'builtin')
        folder = canonicalize_file_name(folder);
    end
    toolbox = fileparts(folder);
    if ~exist(fullfile(toolbox, '+vargc'), 'dir')
        error('vargc:not_built', ['the drop-in for MVGC was moved out of the vargc toolbox; ', ...
                                  'add the folder that holds +vargc to the path too']);
    end
    addpath(toolbox);
    set_globals();
end
