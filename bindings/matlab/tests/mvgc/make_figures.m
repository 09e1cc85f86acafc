function make_figures(release, folder, names)
    % Rewrites the stored figures of MVGC '1.0', 1, 2021 or 2, by default all, by running the copy in FOLDER.
    % Start from a path with neither MVGC nor the drop-in on it. docs/mvgc.md lists what Octave needs changed.
    if nargin < 3
        names = figure_sets(release);
    end
    saved = path();
    restore = onCleanup(@() path(saved));
    parts = {'core', 'gc', 'stats', 'utils', 'demo', 'gc/GCCA_compat', 'gc/var', 'gc/autocov', 'gc/ss', 'gc/cpsd'};
    for part = [parts, {'mi', 'extra'}]
        if exist(fullfile(folder, part{1}), 'dir')
            addpath(fullfile(folder, part{1}));
        end
    end
    addpath(fullfile(folder, 'utils', 'control'), '-end');
    if exist('OCTAVE_VERSION', 'builtin')
        addpath(fullfile(fileparts(mfilename('fullpath')), 'stand_ins'));
    end
    for name = names
        store(release, name{1}, figure_results(release, name{1}));
    end
end

function store(release, name, results)
    figures = digest(results);
    file = fopen(figure_file(release, name), 'w');
    closer = onCleanup(@() fclose(file));
    for key = fieldnames(figures)'
        fprintf(file, '%s%s\n', key{1}, sprintf(' %.13g', figures.(key{1})));
    end
end
