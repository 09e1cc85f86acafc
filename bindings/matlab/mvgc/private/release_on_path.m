function name = release_on_path()
    % The release of the first real MVGC on the path, or ''. Every fit asks, so the folders are searched
    % only when the path has changed.
    persistent searched found
    if ~strcmp(searched, path())
        [searched, found] = deal(path(), '');
        for folder = strsplit(searched, pathsep())
            % Before its startup has run, only MVGC's root is on the path.
            found = release_at(regexprep(folder{1}, '[\\/]core$', ''));
            if ~isempty(found)
                break
            end
        end
    end
    name = found;
end

function name = release_at(root)
    holds = @(varargin) isfile(fullfile(root, varargin{:}));
    name = '';
    if ~holds('core', 'tsdata_to_var.m')
        return
    elseif holds('gc', 'var', 'var_to_pwcgc_tstat.m')
        name = '2';
    elseif holds('core', 'tsdata_to_varmo.m')
        name = '2021';
    elseif holds('core', 'tsdata_to_infocrit.m')
        % The correction of the LWR fit also made this routine scale the channels.
        code = without_comments(script_text({fullfile(root, 'core', 'tsdata_to_infocrit.m')}));
        names = {'1.3', '1.0'};
        name = names{1 + isempty(regexp(code, 'demean\s*\(\s*\w+\s*,', 'once'))};
    end
end
