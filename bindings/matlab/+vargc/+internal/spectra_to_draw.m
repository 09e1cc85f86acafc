function spectra = spectra_to_draw(source, options, has_given)
    % SPECTRA_TO_DRAW What vargc.plot_spectra shows, from a model, a result or arrays.
    if isstruct(source) && any(isfield(source, {'observed', 'values', 'p_value'}))
        if isscalar(source) && ~isfield(source, 'freqs') && ~isempty(options.freqs)
            source.freqs = options.freqs;
        end
        spectra = from_result(source, options);
        if isempty(options.significant) && isfield(source, 'p_value')
            options.significant = source;
        end
    elseif isstruct(source)
        spectra = from_model(source, options, has_given);
    else
        spectra = from_arrays(source, options);
    end
    if ~isempty(options.labels)
        spectra.labels = reshape(cellstr(options.labels), 1, []);
    end
    if ~isempty(options.names)
        spectra.names = options.names;
    end
    check_sizes(spectra);
    spectra.words = words_for(source, options);

    names = vargc.internal.channel_names(spectra.names, size(spectra.values{1}, 1));
    channels = chosen_channels(options.channels, names);
    spectra.marks = vargc.internal.significance_marks(options, spectra.freqs, numel(names));
    spectra.marks.significant = spectra.marks.significant(channels, channels, :);
    [spectra.freqs, ascending] = sort(reshape(spectra.freqs, 1, []));
    spectra.names = names(channels);
    spectra.values = cellfun(@(values) values(channels, channels, ascending), spectra.values, 'UniformOutput', false);
    if ~isempty(spectra.power)
        spectra.power = reshape(spectra.power(channels, 1, ascending), numel(channels), []);
    end
    spectra.limits = vargc.internal.value_range(cat(3, spectra.values{:})) * 1.06;
end

function words = words_for(source, options)
    words = vargc.internal.captions(source);
    if isfield(source, 'format_version')
        words.value = vargc.internal.measure_caption(lower(cellstr(options.measure)));
        if isequal(strcmpi(options.scale, 'nats'), true)
            words.value = strrep(words.value, 'log ratio', 'nats');
        end
    end
    if ~isempty(options.label)
        words.value = char(options.label);
    end
    if ~isempty(options.frequency_unit)
        words.frequency = vargc.internal.with_unit('frequency', char(options.frequency_unit));
    end
end

function spectra = from_model(model, options, has_given)
    [power, freqs] = vargc.granger_spectrum(model, 'measure', 'power', 'freqs', options.freqs);
    % Each measure would repeat what was said of the model.
    restore = arrayfun(@silence, vargc.last_warnings(), 'UniformOutput', false); %#ok<NASGU>
    if ~isempty(options.zero_lag_order)
        % As the model's own, it reaches only the measures that take one.
        model.zero_lag_order = options.zero_lag_order;
    end
    settings = {'freqs', freqs, 'scale', options.scale, 'direction', options.direction};
    if has_given
        settings = [settings, {'given', options.given}];
    end
    measures = lower(reshape(cellstr(options.measure), 1, []));
    values = cellfun(@(measure) vargc.granger_spectrum(model, 'measure', measure, settings{:}), measures, ...
                     'UniformOutput', false);
    labels = regexprep(measures, {'gc$', 'pdc$', '^dtf$', '_'}, {'GC', 'PDC', 'DTF', ' '});
    spectra = struct('values', {values}, 'freqs', freqs, 'power', power, 'labels', {labels}, 'names', {model.names});
end

function restore = silence(raised)
    previous = warning('query', raised.identifier);
    restore = onCleanup(@() warning(previous.state, raised.identifier));
    warning('off', raised.identifier);
end

function spectra = from_result(result, options)
    fields = vargc.internal.fields_to_draw(result);
    if ~isscalar(result) || ~isfield(result, 'freqs') || isempty(fields)
        error('vargc:invalid_argument', ['the result holds no spectrum; compute it with the option freqs, ', ...
                                         'or give it as the option significant']);
    end
    result = vargc.internal.as_all_pairs(result, numel(options.names));
    values = cellfun(@(field) result.(field), fields, 'UniformOutput', false);
    spectra = struct('values', {values}, 'freqs', result.freqs, 'power', [], 'labels', {fields}, 'names', {{}});
    if isfield(result, 'names')
        spectra.names = result.names;
    end
end

function spectra = from_arrays(arrays, options)
    if ~iscell(arrays)
        arrays = {arrays};
    end
    values = cellfun(@(array) vargc.internal.real_array(array, 'each spectrum'), reshape(arrays, 1, []), ...
                     'UniformOutput', false);
    spectra = struct('values', {values}, 'freqs', vargc.internal.real_array(options.freqs, 'freqs'), 'power', [], ...
                     'labels', {{}}, 'names', {{}});
end

function check_sizes(spectra)
    count = numel(spectra.freqs);
    if numel(unique(spectra.freqs)) < 2
        error('vargc:invalid_argument', 'a curve needs at least two frequencies; give them as the option freqs');
    end
    fits = @(values) isequal(size(values), [size(spectra.values{1}, 1) * [1, 1], count]);
    if isempty(spectra.values) || ~all(cellfun(fits, spectra.values))
        error('vargc:invalid_argument', 'each spectrum must be channels x channels x %d, for the frequencies', count);
    end
    if ~isempty(spectra.labels) && numel(spectra.labels) ~= numel(spectra.values)
        error('vargc:invalid_argument', 'there are %d labels for %d spectra; give one for each', ...
              numel(spectra.labels), numel(spectra.values));
    end
end

function channels = chosen_channels(channels, names)
    most_channels = 12;
    if isempty(channels)
        channels = 1:numel(names);
    elseif islogical(channels)
        channels = find(channels);
    elseif ~isnumeric(channels)
        [~, channels] = ismember(cellstr(channels), names);
    end
    if isempty(channels) || ~all(ismember(channels, 1:numel(names)))
        error('vargc:invalid_argument', 'channels must be numbers from 1 to %d, or their names', numel(names));
    end
    if numel(channels) > most_channels
        error('vargc:too_large', ['a grid of %d channels is unreadable; pick at most %d with the option channels, ', ...
                                  'or draw bands with vargc.plot_matrix'], numel(channels), most_channels);
    end
end
