function result = granger_cohort(recordings, varargin)
    % GRANGER_COHORT Any measure for many recordings in one call.
    %   RESULT = vargc.granger_cohort(RECORDINGS) takes a cell array of recordings of the same
    %   channels, each an array or a cell array of trials. RESULT has the fields:
    %     values    target x source x frequency or band x recording; NaN where one failed
    %     orders    of each fit
    %     statuses  'ok', or the kind of error
    %   A recording that cannot be analysed raises the warning vargc:part_failed, and the rest go on.
    %
    %   Options: those of samples, of a fit and of a measure, in vargc.options. Those of samples
    %   and of a fit, such as fs and order, may have a value for each recording, in a vector or cell array.
    %   covariates are one array for all, or a cell array with an entry for each.
    %
    %   Example:
    %     simulate = @(seed) vargc.var_simulate(vargc.var_example(), 300, 'seed', seed);
    %     recordings = arrayfun(simulate, 1:3, 'UniformOutput', false);
    %     cohort = vargc.granger_cohort(recordings, 'fs', [1 1.1 0.9], 'order', 'bic', 'bands', {'lf', 'hf'});
    %     resp_to_rr = squeeze(cohort.values(3, 1, :, :))
    %
    %   See also vargc.compare_paired.
    result = vargc.internal.spread('granger_cohort', 'recordings', recordings, varargin{:});
    result.orders(isnan(result.orders)) = 0;
end
