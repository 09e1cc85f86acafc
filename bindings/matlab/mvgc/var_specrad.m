function [result, old_rho] = var_specrad(A, new_rho)
    % VAR_SPECRAD  The spectral radius of VAR coefficients. They are stable if it is below 1.
    %   rho = var_specrad(A) gives it. [B, rho] = var_specrad(A, new_rho) damps lag k by the k-th
    %   power of one factor, so that B has the radius new_rho.
    %
    %   Example:
    %     B = var_specrad(randn(3, 3, 2), 0.9);
    old_rho = radius_or_nan(A);
    result = old_rho;
    if nargin > 1 && ~isempty(new_rho)
        require(old_rho ~= 0, 'coefficients of spectral radius 0 cannot be scaled to another');
        result = var_decay(A, new_rho / old_rho);
    end
end
