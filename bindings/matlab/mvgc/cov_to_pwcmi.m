function I = cov_to_pwcmi(V)
    % COV_TO_PWCMI  Mutual information between all pairs, from a covariance.
    %   I = cov_to_pwcmi(V) conditions each pair on the other channels. The diagonal is NaN.
    %
    %   Example:
    %     I = cov_to_pwcmi(corr_rand(4));
    I = information(V, {});
end
