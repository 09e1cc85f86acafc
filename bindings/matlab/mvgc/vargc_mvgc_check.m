function [hidden, folders] = vargc_mvgc_check()
    % VARGC_MVGC_CHECK  Whether anything on the path, such as MVGC itself, hides the drop-in.
    %   vargc_mvgc_check() prints the folders that hide its routines, and what to do. [hidden,
    %   folders] = vargc_mvgc_check() prints nothing, and gives the names of the hidden routines and
    %   the folder that each now comes from. Both are empty if the drop-in is in charge.
    %
    %   Example:
    %     assert(isempty(vargc_mvgc_check()));
    files = dir(fullfile(drop_in_folder(), '*.m'));
    % A user's own startup is no rival.
    names = setdiff(regexprep({files.name}, '\.m$', ''), {'Contents', 'startup'});
    homes = cellfun(@home_of, names, 'UniformOutput', false);
    is_hidden = ~strcmp(homes, home_of(mfilename()));
    if nargout > 0
        [hidden, folders] = deal(names(is_hidden), homes(is_hidden));
    elseif any(is_hidden)
        fprintf('%d routines of the drop-in for MVGC are hidden by those in:\n', nnz(is_hidden));
        rivals = unique(homes(is_hidden));
        fprintf('  %s\n', rivals{:});
        fprintf('Remove the lines that add these folders or run MVGC''s startup, and restart.\n');
    else
        [~, ~, release] = vargc_mvgc_release();
        fprintf('The drop-in is in charge of all its %d routines, and follows MVGC %s.\n', numel(names), release);
    end
end

function folder = home_of(varargin)
    % No variable here may share a routine's name, or which would find that instead.
    folder = fileparts(which(varargin{1}));
end
