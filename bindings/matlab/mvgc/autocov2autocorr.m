function R = autocov2autocorr(G)
    % AUTOCOV2AUTOCORR  Correlations from a covariance, or from a sequence of autocovariances.
    %
    %   Example:
    %     R = autocov2autocorr(var_to_autocov([0.5 0; 0.4 0.3], eye(2)));
    spread = sqrt(diag(G(:, :, 1)));
    R = G ./ (spread * spread');
end
