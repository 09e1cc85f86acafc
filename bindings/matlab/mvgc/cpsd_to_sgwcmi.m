function I = cpsd_to_sgwcmi(S, groups)
    % CPSD_TO_SGWCMI  Mutual information between all pairs of groups, from a cross-spectrum.
    %   I = cpsd_to_sgwcmi(S, groups) conditions each pair on the other channels.
    %
    %   Example:
    %     I = cpsd_to_sgwcmi(var_to_cpsd(var_rand(4, 2, 0.6), eye(4), 64), {[1 2], [3 4]});
    I = as_group_matrix(information(S, @(n) links_between(n, groups), numel(groups)^2), groups);
end
