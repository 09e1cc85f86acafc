function F = autocov_to_mvgc(G, x, y)
    % AUTOCOV_TO_MVGC  Granger causality from channels y to channels x, from autocovariances.
    %   F = autocov_to_mvgc(G, x, y) is conditioned on the other channels of G. If no process has
    %   these autocovariances, it is NaN and a warning says so.
    %
    %   Example:
    %     F = autocov_to_mvgc(var_to_autocov([0.5 0; 0.4 0.3], eye(2)), 2, 1);
    F = autocov_gc(G, x, y);
end
