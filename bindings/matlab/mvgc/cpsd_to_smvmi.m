function I = cpsd_to_smvmi(S, x, y)
    % CPSD_TO_SMVMI  Mutual information between channels x and y, from a cross-spectrum.
    %   I = cpsd_to_smvmi(S, x, y) is conditioned on the other channels. As in all of MVGC, it is
    %   twice Shannon's.
    %
    %   Example:
    %     I = cpsd_to_smvmi(var_to_cpsd(var_rand(4, 2, 0.6), eye(4), 64), 1, [2 3]);
    I = information(S, @(~) {1, x, y}, 1);
end
