function levels = quartiles(values)
    % QUARTILES The lower quartile, the median and the upper quartile of each row, leaving out NaN.
    levels = NaN(size(values, 1), 3);
    for row = find(any(~isnan(values), 2)).'
        known = values(row, ~isnan(values(row, :)));
        % The library takes one value for too few to be a distribution.
        levels(row, :) = vargc.empirical_distribution([0.25, 0.5, 0.75], [known, known(isscalar(known))], ...
                                                      'what', 'quantile');
    end
end
