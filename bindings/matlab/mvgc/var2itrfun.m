function J = var2itrfun(A, fres)
    % VAR2ITRFUN  The inverse of the transfer function of VAR coefficients, at the frequencies of sfreqs.
    %
    %   Example:
    %     J = var2itrfun([0.5 0; 0.4 0.3], 128);
    J = nan(size(A, 1), size(A, 1), frequency_count(fres));
    if ~is_failure(A, fres)
        J = lag_transform(cat(3, eye(size(A, 1)), -A), fres);
    end
end
