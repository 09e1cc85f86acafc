function [folder, cleaner] = scratch_folder()
    % A new folder. Clearing the cleaner removes it, and restores the path.
    folder = tempname();
    mkdir(folder);
    saved = path();
    cleaner = onCleanup(@() remove(folder, saved));
end

function remove(folder, saved_path)
    path(saved_path);
    vargc.internal.remove_folder(folder);
end
