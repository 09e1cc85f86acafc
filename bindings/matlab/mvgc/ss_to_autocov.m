function [G, q] = ss_to_autocov(A, C, K, V, most, varargin)
    % SS_TO_AUTOCOV  The autocovariances of a state-space model, with lag k in G(:, :, k + 1).
    %   [G, q] = ss_to_autocov(A, C, K, V, qmax, tol) takes the q lags, at most qmax, over which
    %   they fall to tol, by default the rounding error of the largest variance. A negative qmax
    %   asks for exactly that many. If it fails, G is empty and q is NaN.
    %
    %   Example:
    %     G = ss_to_autocov(0.9, 1, 0.2, 1, 1000, 1e-4);
    G = or_nan(@() until_small(as_state_space(A, C, K, V), most, varargin), [0 0]);
    q = size(G, 3) - 1;
    q(isempty(G)) = NaN;
end

function G = until_small(model, most, given)
    require_result(most);
    if most <= 0
        G = library('var_autocov', model, -most);
        return
    end
    lags = min(most, 256);
    while true
        G = library('var_autocov', model, lags);
        sizes = reshape(max(max(abs(G), [], 1), [], 2), 1, []);
        level = with_defaults(given, eps(sizes(1)));
        % MVGC2 stops at the first small lag. Those after it must at least not be large.
        later = fliplr(cummax(fliplr(sizes)));
        last = 1 + find(sizes(2:end) <= level & later(2:end) <= sqrt(level * sizes(1)), 1);
        if ~isempty(last)
            G = G(:, :, 1:last);
            return
        elseif lags == most
            warn_of_truncation(most);
            return
        end
        lags = min(most, 4 * lags);
    end
end
