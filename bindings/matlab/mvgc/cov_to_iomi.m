function I = cov_to_iomi(V)
    % COV_TO_IOMI  Mutual information between each channel and the rest, from a covariance.
    %   I = cov_to_iomi(V) has a row for each channel.
    %
    %   Example:
    %     I = cov_to_iomi(corr_rand(4));
    I = cov_to_gwiomi(V, num2cell(1:size(V, 1)));
end
