function recordings = as_recordings(structures, uses_times)
    % AS_RECORDINGS FieldTrip's or EEGLAB's structures as samples, with their names, rate and time of the first sample.
    recordings = struct('samples', {}, 'names', {}, 'fs', {}, 'start_time', {});
    for index = 1:numel(structures)
        if isfield(structures, 'srate')
            recordings(index) = from_eeglab(structures(index));
        else
            recordings(index) = from_fieldtrip(structures(index), uses_times);
        end
    end
end

function recording = from_eeglab(set)
    if ~isnumeric(set.data) || isempty(set.data)
        error('vargc:invalid_argument', 'the dataset''s samples are not in memory; load them with pop_loadset');
    end
    recording = struct('samples', set.data, 'names', {{}}, 'fs', set.srate, 'start_time', 0);
    if isfield(set, 'chanlocs') && isfield(set.chanlocs, 'labels')
        recording.names = {set.chanlocs.labels};
    end
    if isfield(set, 'xmin') && ~isempty(set.xmin)
        recording.start_time = set.xmin;
    end
    if size(set.data, 3) == 1 && isfield(set, 'event') && all(isfield(set.event, {'type', 'latency'}))
        recording.samples = cut_at_boundaries(set.data, set.event);
    end
end

function samples = cut_at_boundaries(samples, events)
    % EEGLAB joins what is left where a stretch was rejected. No lag may reach across such a join.
    is_boundary = cellfun(@(type) isequal(type, 'boundary') || isequal(type, -99), {events.type});
    count = size(samples, 2);
    edges = unique([0, min(max(floor(double([events(is_boundary).latency])), 0), count), count]);
    if numel(edges) > 2
        samples = mat2cell(samples, size(samples, 1), diff(edges));
    end
end

function recording = from_fieldtrip(data, uses_times)
    if ~isfield(data, 'time') || isempty(data.time)
        error('vargc:invalid_argument', 'the structure has no field time; give raw or time-locked data');
    end
    [samples, times] = deal(data.trial, data.time);
    if ~iscell(samples)
        % Time-locked trials are trial x channel x time.
        [samples, times] = deal(permute(samples, [2, 3, 1]), {times});
    end
    if isfield(data, 'fsample')
        fs = data.fsample;
    else
        fs = (numel(times{1}) - 1) / (times{1}(end) - times{1}(1));
    end
    starts = cellfun(@(time) time(1), times);
    if uses_times && max(starts) - min(starts) > 0.5 / fs
        error('vargc:invalid_argument', ['the trials start at times from %g to %g s, so their samples do not line ', ...
                                         'up; align them with ft_redefinetrial'], min(starts), max(starts));
    end
    recording = struct('samples', {samples}, 'names', {data.label}, 'fs', fs, 'start_time', starts(1));
end
