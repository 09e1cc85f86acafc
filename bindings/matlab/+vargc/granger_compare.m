function result = granger_compare(x, y, varargin)
    % GRANGER_COMPARE Test whether a measure differs between two conditions of one subject.
    %   RESULT = vargc.granger_compare(X, Y) exchanges whole trials between X and Y, and stays valid
    %   when their numbers of trials differ. RESULT has first, second, difference and the two-sided
    %   p_value, each target x source x frequency or band, and the order and the seed. With
    %   'anywhere', true it also has p_anywhere and p_adjusted, as for vargc.granger_surrogate.
    %
    %   Options: replicates, seed, anywhere, and those of samples, of a fit and of a measure; see
    %   vargc.options('granger_compare'). covariates are one array for both, or a cell array of two.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example('cardio'), 100, 20, 'seed', 1);
    %     y = vargc.var_simulate(vargc.var_example('directed1'), 100, 12, 'seed', 2);
    %     result = vargc.granger_compare(x, y, 'from', 1, 'to', 3, 'order', 2, 'replicates', 199, 'seed', 3)
    %
    %   See also vargc.compare_paired, vargc.granger_surrogate.
    result = vargc_mex('granger_compare', 'x y', '', x, y, varargin{:});
end
