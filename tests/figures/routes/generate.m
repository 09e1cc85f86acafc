function generate(mvgc2_folder)
    % GENERATE  Write mvgc2.txt from the MVGC2 in the named folder.
    %   Each line is a name and its values in column-major order. The samples are stored too.
    %   In Octave, MVGC2 needs the change that docs/performance.md describes.
    pkg('load', 'statistics', 'control');
    addpath(genpath(fullfile(mvgc2_folder, 'core')), genpath(fullfile(mvgc2_folder, 'gc')));
    addpath(genpath(fullfile(mvgc2_folder, 'utils')), genpath(fullfile(mvgc2_folder, 'stats')));
    randn('state', 2);
    samples = filter([1 0.5], [1 -0.6 0.3], randn(4, 128, 3), [], 2);
    samples(2:4, 2:end, :) = samples(2:4, 2:end, :) + 0.6 * samples(1:3, 1:end - 1, :);
    samples(3, :, :) = 20 * samples(3, :, :) + 5 * samples(1, :, :) - 7;
    samples = round(samples * 100) / 100;

    [transition, observation, gain, covariance] = tsdata_to_ss(samples, 4, 7);
    model = {transition, observation, gain, covariance};
    figures = struct('samples', samples, 'transition', transition, 'observation', observation, ...
                     'gain', gain, 'covariance', covariance);
    figures.states = arrayfun(@(horizon) tsdata_to_ssmo(samples, horizon, []), 1:8);
    figures.pairs = ss_to_pwcgc(model{:});
    figures.pair_spectra = ss_to_spwcgc(model{:}, 4);
    figures.group = ss_to_mvgc(model{:}, [4 2], 1);
    figures.group_spectrum = ss_to_smvgc(model{:}, [4 2], 1, 4);
    figures.autocovariances = ss_to_autocov(model{:}, -3);

    text = cellfun(@(name) [name sprintf(' %.14g', figures.(name))], fieldnames(figures), ...
                   'UniformOutput', false);
    file = fopen(fullfile(fileparts(mfilename('fullpath')), 'mvgc2.txt'), 'w');
    fprintf(file, '%s\n', text{:});
    fclose(file);
end
