function [H, V, third, iterations, gap, relative_gap] = cpsd_to_var(S, varargin)
    % CPSD_TO_VAR  Factorise a cross-spectrum as S = H V H' (Wilson 1972).
    %   MVGC1: [H, V, iterations] = cpsd_to_var(S, G0, maxiters, numtol).
    %   MVGC2: [H, V, converged, iterations, gap, relative_gap] = cpsd_to_var(S, maxi, tol, verb).
    %
    %   The arguments after S only tune MVGC's solver, and are ignored. iterations is NaN. gap is
    %   the largest entry of S - H V H'. If it fails, H and V are NaN. trfun2var gives the
    %   coefficients.
    %
    %   Example:
    %     [H, V] = cpsd_to_var(var_to_cpsd([0.5 0; 0.4 0.3], eye(2), 64));
    [~, ~, ~] = with_defaults(varargin, [], [], []);
    n = size(S, 1);
    H = transfer_function(@() as_factorised(S), n, size(S, 3) - 1);
    [V, iterations] = deal(nan(n), NaN);
    converged = ~isbad(H, false);
    if converged
        V = real(H(:, :, 1) \ S(:, :, 1) / H(:, :, 1)');
        V = (V + V') / 2;
    end
    third = iterations;
    if nargout > 3 || (nargout == 3 && follows('2', '2021'))
        third = converged;
    end
    if nargout > 4
        gap = maxabs(S - trfun2cpsd(H, V));
        relative_gap = gap / maxabs(S);
    end
end
