function fit = subspace(X, pf, states)
    % vargc.subspace_fit for the horizons pf, which are past and future or one number for both.
    require_result(X, pf, states);
    require(any(numel(pf) == [1 2]), 'pf must be one horizon, or those of the past and the future');
    fit = library('subspace_fit', as_samples(X), pf(1), pf(end), states);
end
