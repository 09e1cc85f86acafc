function results = empirical_distribution(values, draws, varargin)
    % EMPIRICAL_DISTRIBUTION The distribution of surrogate or bootstrap draws.
    %   Y = vargc.empirical_distribution(VALUES, DRAWS) takes DRAWS with the replicates along
    %   the last dimension, and one value, or one for each entry. One vector of draws takes any values.
    %   The distribution joins the midpoints of the empirical steps by straight lines, and is
    %   0 and 1 beyond the draws. An entry with NaN gives NaN.
    %
    %   Options:
    %     what    as for vargc.f_distribution
    %     tails   the probabilities below and above which it follows generalised Pareto tails,
    %             fitted to the draws there; [0 1], none
    %     smooth  true smooths the rest by a Gaussian kernel
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 300, 'seed', 1);
    %     [~, draws] = vargc.granger_bootstrap(x, 'order', 2, 'replicates', 99, 'seed', 2);
    %     medians = vargc.empirical_distribution(0.5, draws, 'what', 'quantile')
    %
    %   See also vargc.granger_bootstrap, vargc.granger_surrogate.
    results = vargc_mex('empirical_distribution', 'x draws', 'values', values, draws, varargin{:});
end
