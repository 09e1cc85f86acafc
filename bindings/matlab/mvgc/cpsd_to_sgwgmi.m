function I = cpsd_to_sgwgmi(S, groups)
    % CPSD_TO_SGWGMI  The multi-information within each group, from a cross-spectrum.
    %   I = cpsd_to_sgwgmi(S, groups) has a row for each group, given the channels outside it.
    %
    %   Example:
    %     I = cpsd_to_sgwgmi(var_to_cpsd(var_rand(4, 2, 0.6), eye(4), 64), {[1 2], [3 4]});
    I = information(S, @(n) chain_within(n, groups), numel(groups));
end
