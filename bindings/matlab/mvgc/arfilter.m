function Y = arfilter(A, X, varargin)
    % ARFILTER  Filter one trial by Y(t) = X(t) + sum A_k Y(t-k), from rest.
    %   With a third argument false, the first p samples are copied, as in genvar.
    %
    %   Example:
    %     Y = arfilter(0.5, [1 0 0 0]);
    if with_defaults(varargin, true)
        Y = mvfilter([], A, X);
    else
        Y = genvar(A, X);
    end
end
