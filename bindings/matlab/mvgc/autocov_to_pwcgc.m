function F = autocov_to_pwcgc(G)
    % AUTOCOV_TO_PWCGC  Granger causality between all pairs, from autocovariances.
    %   F = autocov_to_pwcgc(G) is [target, source], each pair given the other channels, with NaN
    %   on the diagonal. If no process has these autocovariances, all of it is NaN, with a warning.
    %
    %   Example:
    %     F = autocov_to_pwcgc(var_to_autocov([0.5 0; 0.4 0.3], eye(2)));
    F = autocov_gc(G);
end
