function model = subspace_model(X, pf, states)
    % The fit of tsdata_to_ss as a model of the library's.
    fit = subspace(X, pf, states);
    model = as_state_space(fit.transition, fit.observation, fit.gain, fit.covariance);
end
