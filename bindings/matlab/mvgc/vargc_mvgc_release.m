function [release, assumed, name] = vargc_mvgc_release(choice)
    % VARGC_MVGC_RELEASE  Which MVGC the drop-in follows where the arguments do not tell.
    %   vargc_mvgc_release(1) chooses MVGC 1.3, and vargc_mvgc_release(2) MVGC2.
    %   vargc_mvgc_release('1.0'), as text, chooses MVGC 1.0 as it was published, whose LWR fit
    %   differs. The choice outlasts "clear all". vargc_mvgc_release('auto') goes back to the
    %   default, which is the MVGC that comes first on the path, or 1.3 if there is none.
    %
    %   [release, assumed, name] = vargc_mvgc_release() gives the one in force as 1 or 2, whether it
    %   is 1 only for lack of a choice or an MVGC, and its name: '1.0', '1.3' or '2'. The choice is
    %   kept in the environment variable VARGC_MVGC_RELEASE.
    %
    %   Example:
    %     vargc_mvgc_release(2);
    choices = {'1.0', '1', '1.3', '2', 'auto'};
    if nargin > 0
        if isnumeric(choice)
            choice = num2str(choice);
        end
        require(any(strcmpi(choice, choices)), 'the release must be ''1.0'', 1, 2 or ''auto''');
        setenv('VARGC_MVGC_RELEASE', lower(char(choice)));
    end
    name = getenv('VARGC_MVGC_RELEASE');
    require(isempty(name) || any(strcmp(name, choices)), ...
            'VARGC_MVGC_RELEASE is "%s"; set it to 1.0, 1, 2 or auto', name);
    if isempty(name) || strcmp(name, 'auto')
        name = release_on_path();
    end
    assumed = isempty(name);
    if assumed || strcmp(name, '1')
        name = '1.3';
    end
    release = str2double(name(1));
end

function name = release_on_path()
    % Every fit asks, so the folders are searched only when the path has changed.
    persistent searched found
    if ~strcmp(searched, path())
        [searched, found] = deal(path(), '');
        for folder = strsplit(searched, pathsep())
            holds = @(file) exist(fullfile(folder{1}, file), 'file') == 2;
            % Of MVGC's releases, only the first has var_acinfo and only the second specnorm.
            marks = [holds('var_acinfo.m'), holds('specnorm.m')];
            if sum(marks) == 1
                found = num2str(find(marks));
                break
            end
        end
    end
    name = found;
end
