function [files, routine] = callers()
    % The user's files that are running, innermost first, and the routine of the drop-in that they called.
    persistent home
    if isempty(home)
        home = [drop_in_folder(), filesep()];
    end
    stack = dbstack('-completenames');
    files = {stack.file};
    is_ours = strncmp(files, home, numel(home));
    routine = stack(find(is_ours, 1, 'last')).name;
    files = files(~is_ours & ~strcmp({stack.name}, 'run') & ~cellfun('isempty', files));
end
