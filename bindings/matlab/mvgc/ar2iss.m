function [A, C, K, rho] = ar2iss(coefficients)
    % AR2ISS  VAR coefficients as a state-space model, whose state is the last p frames.
    %   [A, C, K, rho] = ar2iss(coefficients) also gives the spectral radius.
    %
    %   Example:
    %     [A, C, K] = ar2iss([0.5 0; 0.4 0.3]);
    [n, ~, p] = size(coefficients);
    C = reshape(coefficients, n, n * p);
    A = [C; eye(n * (p - 1), n * p)];
    K = eye(n * p, n);
    if nargout > 3
        rho = radius_or_nan(coefficients);
    end
end
