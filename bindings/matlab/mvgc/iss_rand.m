function [A, C, K, inverse_rho] = iss_rand(n, states, rho, varargin)
    % ISS_RAND  A random state-space model of n channels, with the spectral radius rho.
    %   [A, C, K, inverse_rho] = iss_rand(n, states, rho, [], minimum_phase) scales K C by a random
    %   factor that keeps the inverse stable, unless minimum_phase is false. inverse_rho is the
    %   inverse's radius.
    %
    %   Example:
    %     [A, C, K] = iss_rand(3, 5, 0.9);
    [~, minimum_phase] = with_defaults(varargin, [], true);
    require(rho > 0 && rho < 1, 'the spectral radius must lie between 0 and 1');
    A = var_specrad(randn(states), rho);
    C = randn(n, states);
    K = randn(states, n);
    if minimum_phase
        is_stable = @(factor) var_specrad(A - factor * K * C) < 1;
        ends = [stable_reach(is_stable, -1), stable_reach(is_stable, 1)];
        factor = ends(1) + rand() * diff(ends);
        % The stable factors need not form one interval.
        while ~is_stable(factor)
            factor = factor / 2;
        end
        C = C * sqrt(abs(factor));
        K = K * sqrt(abs(factor)) * sign(factor);
    end
    inverse_rho = var_specrad(A - K * C);
end

function reach = stable_reach(is_stable, beyond)
    while is_stable(beyond) && abs(beyond) < 1e6
        beyond = 2 * beyond;
    end
    reach = boundary(is_stable, 0, beyond);
end
