function P = empirical_cdf(x, draws, varargin)
    % EMPIRICAL_CDF  The distribution function of a vector of draws, at the values x.
    %   P = empirical_cdf(x, draws, ptails, ksmooth) joins the midpoints of the empirical steps, or
    %   smooths them by a Gaussian kernel if ksmooth is true. Below the probability ptails(1) and
    %   above ptails(2) it follows generalised Pareto tails, fitted to the draws there. The default,
    %   [0 1], has none.
    %
    %   Example:
    %     P = empirical_cdf([0 4], randn(500, 1), [0.1 0.9]);
    P = reshape(draws_law('cdf', x, draws(:), varargin{:}), size(x));
end
