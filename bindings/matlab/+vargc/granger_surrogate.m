function [result, draws] = granger_surrogate(x, varargin)
    % GRANGER_SURROGATE Test any measure against surrogates or block permutations.
    %   RESULT = vargc.granger_surrogate(X) has observed, p_value and threshold, each
    %   target x source x frequency or band, and order, replicates and seed. Each entry is tested
    %   on its own and one-sided. The order is chosen on X and kept for the surrogates.
    %   With 'anywhere', true it also has p_anywhere, one p-value for all the frequencies or bands of
    %   a link by the maximum statistic, and p_adjusted, each one's p-value against that maximum.
    %   [RESULT, DRAWS] = vargc.granger_surrogate(...) also gives the measure on each surrogate,
    %   as target x source x frequency or band x replicate.
    %
    %   Options: those of samples, of a fit, of a measure and of resampling, in vargc.options.
    %   The example splits the work into ranges, as parfor would, and joins them.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 256, 'seed', 1);
    %     settings = {'order', 2, 'fs', 1, 'bands', {'lf', 'hf'}, 'seed', 7};
    %     parts = cell(1, 4);
    %     for part = 1:4
    %         parts{part} = vargc.granger_surrogate(x, settings{:}, 'replicates', 25, ...
    %                                               'first_replicate', 25 * (part - 1), 'draws_only', true);
    %     end
    %     test = vargc.granger_surrogate(x, settings{:}, 'draws', parts);
    %     p_high_frequency = test.p_value(:, :, 2)
    %
    %   See also vargc.granger_bootstrap, vargc.granger_test, vargc.series_surrogate.
    % The draws are kept only if they are asked for.
    if nargout > 1
        [result, draws] = vargc.internal.resampled('granger_surrogate', x, varargin{:});
    else
        result = vargc.internal.resampled('granger_surrogate', x, varargin{:});
    end
end
