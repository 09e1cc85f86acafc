function I = cov_to_mvmi(V, x, y)
    % COV_TO_MVMI  Mutual information between channels x and y, from a covariance.
    %   I = cov_to_mvmi(V, x, y) is conditioned on the other channels. As in all of MVGC, it is
    %   twice Shannon's.
    %
    %   Example:
    %     I = cov_to_mvmi(corr_rand(4), 1, [2 3]);
    I = information(V, @(~) {1, x, y}, 1);
end
