% Does systolic pressure drive the heart period, and how strongly? docs/guide/heartbeats.md explains each step.
% Put the toolbox on the path, and run this in the folder that holds the recordings.
records = cell(1, 24);
for index = 1:24
    file = fopen(fullfile('cves', sprintf('record%d.csv', index)));
    beats = textscan(file, '%f %f %f', 'Delimiter', ',', 'HeaderLines', 1);  % time, RR in ms, SAP in mmHg
    fclose(file);
    records{index} = [beats{3}, beats{2}].';                                 % channels x time
end
study = vargc.granger_study(records, {'gc', 'igc', 'gain'}, {'LF', 'HF'}, 'names', {'SAP', 'RR'}, 'from', 'SAP', ...
                            'to', 'RR', 'order', 8, 'beats', 'RR', 'outliers', 'gaps', 'zero_lag_order', 1:2);
vargc.plot_study(study);

% Leave out the records with too few beats in rhythm.
sound = study.quality.recording(cellfun(@isempty, strfind(study.quality.findings, 'few_beats')));
rows = study.table;
is_lf = strcmp(rows.band, 'LF') & ismember(rows.recording, sound);
[is_gc, is_gain] = deal(is_lf & strcmp(rows.measure, 'gc'), is_lf & strcmp(rows.measure, 'gain'));
linked = sum(vargc.adjust_p(rows.p_value(is_gc), 'fdr') <= 0.05);

fprintf('In the LF band, the median GC from SAP to RR was %.2f, and the link was significant in %d records.\n', ...
        median(rows.value(is_gc)), linked);
fprintf('The median baroreflex gain was %.2f ms/mmHg.\n', median(rows.value(is_gain)));
