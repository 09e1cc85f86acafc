function words = captions(source)
    % CAPTIONS The labels of axes, with their units, for a model or a result.
    %   The fields are value, frequency and time. What SOURCE does not say of itself goes without a unit.
    words = struct('value', '', 'frequency', 'frequency', 'time', 'time');
    if ~isstruct(source) || ~isscalar(source)
        return
    elseif isfield(source, 'about')
        about = source.about;
        words.value = vargc.internal.with_unit(about.heading, about.unit);
        has_rate = about.has_rate;
    elseif isfield(source, 'fs')
        has_rate = source.fs ~= 1 || (isfield(source, 'has_rate') && source.has_rate);
        about = struct('frequency_unit', 'Hz', 'time_unit', 's');
    else
        return
    end
    if ~has_rate
        about = struct('frequency_unit', 'cycles per sample', 'time_unit', 'samples');
    end
    words.frequency = vargc.internal.with_unit('frequency', about.frequency_unit);
    words.time = vargc.internal.with_unit('time', about.time_unit);
end
