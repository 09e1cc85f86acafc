function radius = radius_or_nan(A)
    % The spectral radius of VAR coefficients, or NaN for those of a failed fit.
    radius = NaN;
    if ~is_failure(A) && ~isbad(A)
        radius = library('var_radius', as_model(A, []));
    end
end
