function coefficients = ss2var(A, C, K, lags)
    % SS2VAR  The first VAR coefficients of a state-space model.
    %
    %   Example:
    %     coefficients = ss2var(0.9, 1, 0.2, 10);
    coefficients = ss2vma(A - K * C, C, K, lags);
end
