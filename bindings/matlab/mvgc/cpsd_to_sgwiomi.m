function I = cpsd_to_sgwiomi(S, groups)
    % CPSD_TO_SGWIOMI  Mutual information between each group and the rest, from a cross-spectrum.
    %   I = cpsd_to_sgwiomi(S, groups) has a row for each group and a column for each frequency.
    %
    %   Example:
    %     I = cpsd_to_sgwiomi(var_to_cpsd(var_rand(4, 2, 0.6), eye(4), 64), {[1 2], [3 4]});
    I = information(S, @(n) links_with_rest(n, groups, 'in'), numel(groups));
end
