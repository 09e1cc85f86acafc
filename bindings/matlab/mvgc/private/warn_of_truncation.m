function warn_of_truncation(lags)
    % The autocovariances were cut short.
    warn_once('vargc:mvgc:truncated', sprintf('the autocovariances have not decayed by lag %d; allow more lags', lags));
end
