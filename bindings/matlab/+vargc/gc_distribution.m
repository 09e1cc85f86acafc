function results = gc_distribution(values, observations, order, varargin)
    % GC_DISTRIBUTION The sampling distribution of an estimate of GC.
    %   Y = vargc.gc_distribution(VALUES, OBSERVATIONS, ORDER) works on the scale of GC
    %   itself. OBSERVATIONS counts the samples beyond the first ORDER of each trial.
    %
    %   Options:
    %     targets, sources, given  how many channels are in each; 1, 1 and 0 by default
    %     true_gc                  0, the default, gives p-values and critical values
    %     what                     as for vargc.f_distribution
    %     test                     as for vargc.granger_test
    %
    %   Example:
    %     threshold = vargc.gc_distribution(0.05, 998, 2, 'given', 1, 'what', 'critical')
    %
    %   See also vargc.f_distribution, vargc.granger_test.
    results = vargc_mex('gc_distribution', 'x observations order', 'values', values, observations, order, varargin{:});
end
