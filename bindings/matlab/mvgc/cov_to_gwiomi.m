function I = cov_to_gwiomi(V, groups)
    % COV_TO_GWIOMI  Mutual information between each group and the rest, from a covariance.
    %   I = cov_to_gwiomi(V, groups) has a row for each group.
    %
    %   Example:
    %     I = cov_to_gwiomi(corr_rand(4), {[1 2], [3 4]});
    I = information(V, @(n) links_with_rest(n, groups, 'in'), numel(groups));
end
