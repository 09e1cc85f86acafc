function [result, draws] = granger_bootstrap(x, varargin)
    % GRANGER_BOOTSTRAP Confidence intervals for any measure, by the residual bootstrap.
    %   RESULT = vargc.granger_bootstrap(X) has observed, lower and upper, each
    %   target x source x frequency or band, and order, replicates and seed. They are percentile
    %   intervals of coverage 1 - alpha. GC is never negative, so an interval above 0 is no test.
    %   [RESULT, DRAWS] = vargc.granger_bootstrap(...) also gives the measure on each replicate,
    %   as target x source x frequency or band x replicate.
    %
    %   Options: those of samples, of a fit, of a measure and of resampling, in vargc.options.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     interval = vargc.granger_bootstrap(x, 'from', 1, 'to', 3, 'order', 2, 'replicates', 199, 'seed', 2)
    %
    %   See also vargc.granger_surrogate.
    % The draws are kept only if they are asked for.
    if nargout > 1
        [result, draws] = vargc.internal.resampled('granger_bootstrap', x, varargin{:});
    else
        result = vargc.internal.resampled('granger_bootstrap', x, varargin{:});
    end
end
