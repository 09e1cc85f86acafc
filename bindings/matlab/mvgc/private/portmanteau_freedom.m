function free = portmanteau_freedom(n, p, lags)
    % NaN where the fit has used up the lags.
    free = n^2 * (lags - p);
    free(free <= 0) = NaN;
end
