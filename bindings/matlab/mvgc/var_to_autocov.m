function [G, info] = var_to_autocov(A, V, varargin)
    % VAR_TO_AUTOCOV  The autocovariances of a VAR model, with lag k in G(:, :, k + 1).
    %   MVGC1: [G, info] = var_to_autocov(A, V, acmaxlags, acdectol) takes the lags over which they
    %   decay to acdectol (1e-8), but at most acmaxlags if that is positive. If it fails, G is
    %   empty, info.error is not 0 and info.errmsg says why. Three more arguments, which pick MVGC's
    %   solver, are ignored.
    %
    %   MVGC2: [G, q] = var_to_autocov(A, V, qmax, tol) takes the q lags, at most qmax, over which
    %   the correlations decay to tol (eps). If it fails, G is empty and q is NaN.
    %
    %   In both, a negative limit asks for exactly that many lags. vargc_mvgc_release says which
    %   form a call with three or four arguments is.
    %
    %   Example:
    %     [G, info] = var_to_autocov([0.5 0; 0.4 0.3], eye(2));
    if any(nargin == [3 4]) && ~isempty(varargin{1}) && follows('2')
        G = or_nan(@() autocov_until_decayed(as_model(A, V), varargin{:}), [0 0]);
        info = size(G, 3) - 1;
        info(isempty(G)) = NaN;
    else
        [G, info] = autocov_with_info(A, V, varargin{:});
    end
    if ~isempty(G)
        source_of_autocov(G, as_model(A, V));
    end
end
