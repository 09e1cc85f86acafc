function S = averaged_periodograms(X, fres, segment, shared, options)
    % A two-sided cross-spectrum on MVGC's frequencies, from segments that share some samples with the
    % next.
    count = frequency_count(fres);
    S = or_nan(@() compute(X, fres, segment, shared, options), [size(X, 1), size(X, 1), count]);
end

function S = compute(X, fres, segment, shared, options)
    require_result(X, segment);
    period = 2 * (numel(frequency_grid(fres)) - 1);
    require_count(segment, 4, 'the window');
    require(segment <= size(X, 2), 'the window of %d samples is longer than a trial; shorten it', segment);
    require(shared >= 0 && shared < segment, 'the overlap must be shorter than the window');
    % A window longer than the period needs a finer transform, which holds the frequencies wanted.
    stride = ceil(segment / period);
    result = library('series_cross_spectrum', as_samples(X), 'segment', segment, 'overlap', shared / segment, ...
                     'fft_length', stride * period, 'convention', 'mvgc', options{:});
    S = result.cross_spectrum(:, :, 1:stride:end);
end
