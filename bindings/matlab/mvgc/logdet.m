function [value, flaw] = logdet(V)
    % LOGDET  The log determinant of a positive definite matrix, without underflow.
    %   [value, flaw] = logdet(V) gives a flaw other than 0 for any other matrix. The value is then
    %   NaN unless the determinant is positive.
    %
    %   Example:
    %     value = logdet(1e-200 * eye(3));
    [root, flaw] = chol(V);
    value = 2 * sum(log(real(diag(root))));
    if flaw
        determinant = det(V);
        value = NaN;
        if real(determinant) > 0 && abs(imag(determinant)) <= sqrt(eps) * real(determinant)
            value = log(real(determinant));
        end
    end
end
