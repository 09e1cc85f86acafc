function I = cov_to_gwcmi(V, groups)
    % COV_TO_GWCMI  Mutual information between all pairs of groups, from a covariance.
    %   I = cov_to_gwcmi(V, groups) conditions each pair on the other channels.
    %
    %   Example:
    %     I = cov_to_gwcmi(corr_rand(4), {[1 2], [3 4]});
    I = as_group_matrix(information(V, @(n) links_between(n, groups), numel(groups)^2), groups);
end
