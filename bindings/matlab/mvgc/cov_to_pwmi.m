function I = cov_to_pwmi(V)
    % COV_TO_PWMI  Mutual information between all pairs, from a covariance.
    %   I = cov_to_pwmi(V) conditions on nothing. The diagonal is NaN.
    %
    %   Example:
    %     I = cov_to_pwmi(corr_rand(4));
    I = information(V, {'given', []});
end
