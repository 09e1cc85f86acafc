function x = empirical_cdfi(P, draws, varargin)
    % EMPIRICAL_CDFI  The quantiles of a vector of draws, at the probabilities P.
    %   x = empirical_cdfi(P, draws, ptails, ksmooth) is the inverse of empirical_cdf.
    %
    %   Example:
    %     x = empirical_cdfi([0.5 0.999], randn(500, 1), [0 0.9]);
    x = reshape(draws_law('quantile', P, draws(:), varargin{:}), size(P));
end
