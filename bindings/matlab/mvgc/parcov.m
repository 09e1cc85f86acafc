function P = parcov(V, x, y)
    % PARCOV  The covariance of the variables x given the variables y.
    %
    %   Example:
    %     P = parcov([2 1; 1 2], 1, 2);
    shared = V(x, y) / chol(V(y, y));
    P = V(x, x) - shared * shared';
end
