function draws = bootstrapped_gc(X, channels, p, resolution, nsamps, varargin)
    % The last two arguments bound MVGC's error from truncating autocovariances. Here there is none.
    [~, ~] = with_defaults(varargin, [], []);
    draws = resampled_gc('granger_bootstrap', X, channels, p, resolution, nsamps, fit_options('OLS'));
end
