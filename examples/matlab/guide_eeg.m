% Which leads in the alpha rhythm, the parietal or the occipital electrodes?
% docs/guide/resting-eeg.md explains each step.
% Put the toolbox on the path, and run this in the folder that holds the recording.
file = fopen(fullfile('eeg', 'eyes_closed.csv'));
names = strsplit(strtrim(fgetl(file)), ',');
columns = textscan(file, repmat('%f', 1, numel(names)), 'Delimiter', ',');
fclose(file);
eeg = [columns{:}].';                                                    % channels x time

% Remove the hum, leave out spikes, and fit the broad signal. AIC chooses the order.
settings = {'fs', 160, 'names', names, 'mains', 60, 'outliers', 'gaps'};
model = vargc.var_fit(eeg, settings{:});
settings = [settings, {'order', size(model.coefficients, 3)}];

% Measure. Mixing alone gives GC in both directions; time reversal removes what it explains.
regions = struct('frontal', {{'F3', 'Fz', 'F4'}}, 'parietal', {{'P3', 'Pz', 'P4'}}, 'occipital', {{'O1', 'O2'}});
links = vargc.granger_test(eeg, settings{:}, 'groups', regions, 'bands', 'alpha', 'test', 'guarded');
vargc.plot_spectra(vargc.granger_regions(model, regions, 'freqs', (1:80) / 2, 'direction', 'net_difference'), ...
                   'labels', 'net GC less its time-reversed value');

% Test. Take 1000 replicates or more for a paper.
lead = vargc.granger_bootstrap(eeg, settings{:}, 'from', regions.parietal, 'to', regions.occipital, ...
                               'bands', 'alpha', 'direction', 'net_difference', 'replicates', 99, 'seed', 1);

fprintf(['At order %d, alpha-band Granger causality from parietal to occipital electrodes was %.2f (p = %.1g).\n', ...
         'Net GC less its time-reversed value was %.1f (95%% bootstrap interval %.1f to %.1f).\n'], ...
        lead.order, links.value(3, 2), links.p_value(3, 2), lead.observed, lead.lower, lead.upper);
