function draws = resampled_gc(resample, X, channels, p, resolution, nsamps, options)
    % GC on resampled data as [replicate, ...], from vargc's granger_surrogate or granger_bootstrap.
    % channels is {x, y}, or {} for all pairs; resolution is {fres}, or {} in time.
    require_count(nsamps, 1, 'the number of replicates');
    if ~isempty(resolution) && isempty(resolution{1})
        [A, V] = tsdata_to_var(X, p, 'OLS');
        resolution = {automatic_resolution(A, V)};
    end
    shape = [repmat(size(X, 1), 1, 2 * isempty(channels)), frequency_count(resolution{:})];
    options = [options, {'replicates', nsamps, 'draws_only', true}];
    draws = or_nan(@() compute(resample, X, channels, p, resolution, options), [prod(shape), nsamps]);
    draws = reshape(reshape(draws, [], nsamps).', [nsamps, shape]);
end

function draws = compute(resample, X, channels, p, resolution, options)
    require_result(X, p);
    if ~isempty(channels)
        options = [options, as_link(size(X, 1), channels{:})];
    end
    if ~isempty(resolution)
        options = [options, {'freqs', frequency_grid(resolution{1})}];
    end
    draws = library(resample, as_samples(X), 'order', p, options{:});
    report_findings(X, p);
end
