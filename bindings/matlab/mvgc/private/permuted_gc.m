function draws = permuted_gc(X, channels, p, resolution, bsize, nsamps, varargin)
    % The last two arguments bound MVGC's error from truncating autocovariances. Here there is none.
    [bsize, regmode, ~, ~] = with_defaults([{bsize}, varargin], p, [], [], []);
    options = [fit_options(regmode), {'scheme', 'block', 'randomise', 'source', 'block_length', bsize}];
    draws = resampled_gc('granger_surrogate', X, channels, p, resolution, nsamps, options);
end
