function names = figure_sets(release)
    % The sets of figures that are stored for a release of MVGC.
    names = {'trials', 'single', 'eeg', 'seeded', 'routes', 'helpers'};
    if isequal(release, '1.0')
        names = {'fits'};
    elseif release == 2021
        names = {'spring', 'year_before'};
    elseif release == 2
        names = [names, {'random', 'rare'}];
    end
end
