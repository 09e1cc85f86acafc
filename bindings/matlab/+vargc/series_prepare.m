function prepared = series_prepare(x, varargin)
    % SERIES_PREPARE A recording as a fit sees it.
    %   Y = vargc.series_prepare(X) checks X and removes its mean or trend. Y has the form
    %   of X, as doubles, with NaN in gaps.
    %
    %   Options: those of samples, in vargc.options.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 200, 'seed', 1) + (1:200) / 10;
    %     y = vargc.series_prepare(x, 'detrend', 1);
    %
    %   See also vargc.var_fit.
    prepared = vargc_mex('series_prepare', 'x', 'samples', x, varargin{:});
end
