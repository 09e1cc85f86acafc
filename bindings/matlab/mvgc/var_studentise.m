function [A, V] = var_studentise(A, V)
    % VAR_STUDENTISE  The same VAR, in units in which each innovation has variance 1.
    %
    %   Example:
    %     [A, V] = var_studentise([0.5 0; 0.4 0.3], diag([4 9]));
    spread = sqrt(diag(V));
    A = A .* (spread' ./ spread);
    V = autocov2autocorr(V);
end
