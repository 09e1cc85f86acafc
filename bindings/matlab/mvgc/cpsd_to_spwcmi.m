function I = cpsd_to_spwcmi(S)
    % CPSD_TO_SPWCMI  Mutual information between all pairs, from a cross-spectrum.
    %   I = cpsd_to_spwcmi(S) conditions each pair on the other channels. The diagonal is NaN.
    %
    %   Example:
    %     I = cpsd_to_spwcmi(var_to_cpsd(var_rand(4, 2, 0.6), eye(4), 64));
    I = information(S, {});
end
