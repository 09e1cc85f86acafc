function values = portmanteau_law(what, at, n, p, lags)
    % A function of the chi-squared distribution of each statistic.
    free = portmanteau_freedom(n, p, lags);
    values = nan(size(at));
    for k = find(~isnan(free(:)'))
        values(k) = library('f_distribution', at(k), free(k), 'what', what);
    end
end
