function [A, V] = var_normalise(A, V)
    % VAR_NORMALISE  The same VAR in standard units.
    %   In MVGC1 it is var_studentise. In MVGC2 it mixes the channels so that their covariance is
    %   the identity. vargc_mvgc_release says which holds.
    %
    %   Example:
    %     [A, V] = var_normalise([0.5 0; 0.4 0.3], diag([4 9]));
    if ~follows('2')
        [A, V] = var_studentise(A, V);
        return
    end
    root = or_nan(@() chol(library('var_autocov', as_model(A, V), 0), 'lower'), size(V));
    A = each_page(@(lag) root \ lag * root, A);
    V = root \ V / root';
end
