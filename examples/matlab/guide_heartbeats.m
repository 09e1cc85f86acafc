% Does systolic pressure drive the heart period, and how strongly? docs/guide.md explains each step.
% Put the toolbox on the path, and run this in the folder that holds the recording.
file = fopen(fullfile('cves', 'record3.csv'));
beats = textscan(file, '%f %f %f', 'Delimiter', ',', 'HeaderLines', 1);  % time, RR in ms, SAP in mmHg
fclose(file);
x = [beats{3}, beats{2}].';                                              % channels x time
fs = 1000 / median(x(2, ~isnan(x(2, :))));                               % beats a second, so that bands are in Hz
settings = {'order', 8, 'fs', fs, 'names', {'SAP', 'RR'}, 'gaps', 'split'};

% Clean. The first test warns of a missed beat, and of a variance that changes.
raw = vargc.granger_test(x, settings{:});
settings = [settings, {'outliers', 'gaps'}];
model = vargc.var_fit(x, settings{:});
report = vargc.var_diagnose(model, x, 'gaps', 'split', 'outliers', 'gaps');
disp(report.text);

% Measure and test. Two links in two bands are four tests.
test = vargc.granger_test(x, settings{:}, 'bands', {'lf', 'hf'}, 'test', 'robust');
p = vargc.adjust_p(test.p_value, 'holm');                                % target x source x band
gain = vargc.granger_bands(model, 'lf', 'measure', 'gain', 'from', 'SAP', 'to', 'RR', 'zero_lag_order', 1:2);

spectra = vargc.granger_test(x, settings{:}, 'freqs', (0:100) / 200, 'test', 'robust');
vargc.plot_spectra(spectra, 'correction', 'holm');

fprintf('In the LF band, GC was %.2f from SAP to RR (p = %.1g) and %.2f from RR to SAP (p = %.1g).\n', ...
        test.value(2, 1, 1), p(2, 1, 1), test.value(1, 2, 1), p(1, 2, 1));
fprintf('The baroreflex gain was %.1f ms/mmHg.\n', gain);
