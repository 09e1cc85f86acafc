function surrogate = series_surrogate(x, varargin)
    % SERIES_SURROGATE One surrogate of a recording, with the coupling between channels destroyed.
    %   Y = vargc.series_surrogate(X) has the form of X, about a mean of 0.
    %   Y = vargc.series_surrogate(X, SCHEME) chooses how it is made.
    %
    %   Options: scheme, block_length, seed, first_replicate and those of samples, in vargc.options.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 256, 'seed', 1);
    %     y = vargc.series_surrogate(x, 'phase', 'seed', 2);
    %
    %   See also vargc.granger_surrogate.
    surrogate = vargc_mex('series_surrogate', 'x scheme?', 'samples', x, varargin{:});
end
