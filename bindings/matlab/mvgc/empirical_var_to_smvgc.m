function draws = empirical_var_to_smvgc(A, V, m, N, x, y, fres, cut, nsamps, varargin)
    % EMPIRICAL_VAR_TO_SMVGC  Draws of var_to_smvgc from fits to simulations of a model.
    %   draws = empirical_var_to_smvgc(A, V, m, N, x, y, fres, cut, nsamps, mtrunc, decay, regmode)
    %   is [replicate, frequency]. Each replicate has N trials of m samples from var_to_tsdata. With
    %   cut true, the link is simulated without its couplings. A further acmaxlags and acdectol have
    %   no effect.
    %
    %   Example:
    %     draws = empirical_var_to_smvgc([0.5 0; 0.4 0.3], eye(2), 200, 1, 2, 1, 16, true, 5);
    draws = simulated_gc(A, V, m, N, {x, y}, {fres}, cut, nsamps, varargin{:});
end
