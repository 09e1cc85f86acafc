function folder = drop_in_folder()
    % The folder of the public routines.
    folder = fileparts(fileparts(mfilename('fullpath')));
end
