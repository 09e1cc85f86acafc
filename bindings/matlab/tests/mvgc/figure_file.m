function file = figure_file(release, name)
    % Where the figures of one release of MVGC on one set of inputs are stored.
    file = fullfile(fileparts(mfilename('fullpath')), 'figures', ['mvgc', num2str(release), '_', name, '.txt']);
end
