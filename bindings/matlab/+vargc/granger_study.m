function result = granger_study(recordings, varargin)
    % GRANGER_STUDY A whole study, from its recordings to one table.
    %   RESULT = vargc.granger_study(RECORDINGS, MEASURES, BANDS)
    %   Fits, measures and tests each recording on its own, with its own length, rate and order. The
    %   options of a fit may have a value for each recording. A recording that fails, or a band past its
    %   Nyquist frequency, costs only its own rows. What is wrong with each stands in the table of
    %   quality, and the call warns once at most.
    %
    %   Arguments:
    %     recordings  A cell array with the samples of each recording. Its names label them.
    %     measures    What is measured, such as 'gc', 'igc', 'extended' and 'gain'. Default: gc.
    %     bands       Bands by name, such as 'LF', or by their edges. In a named list, a band whose edges
    %                 differ between recordings is a matrix with a row for each.
    %
    %   Options, as name, value:
    %     subjects  A table with a row for each recording, and columns such as subject, group and
    %               condition, which both tables gain. If it has a column named recording, its rows are
    %               matched by that.
    %     test      The test that gives the p-values. Default: guarded.
    %     interval  Whether each value gets a bootstrap interval. Default: 0.
    %
    %   The option workers shares the work among that many workers of parfor.
    %   vargc.options('granger_study') describes all its options.
    %
    %   RESULT has these fields, where they apply:
    %     table     A row for each recording, link, measure and band, with value, debiased, p_value, floor
    %               (the mean when there is no link), the band's low and high edges, order, samples, and
    %               perhaps lower and upper. The band 'overall' is the value in time. The p-values are not
    %               adjusted.
    %     quality   A row for each recording, with fs, samples, those used and those predicted, which were
    %               left_out and why, order, the p-value of whiteness, the kinds of its findings, its
    %               failure, and the findings' messages.
    %     measures  The heading and the unit of each measure.
    %     seed      The seed that repeats the result.
    %
    %   Example:
    %     model = vargc.var_example();
    %     recordings = arrayfun(@(seed) vargc.var_simulate(model, 300, 'seed', seed), 1:4, 'UniformOutput', false);
    %     study = vargc.granger_study(recordings, {'gc', 'igc'}, {'lf', 'hf'}, 'fs', 1, 'names', model.names, ...
    %                                 'from', 'SAP', 'to', 'RR', 'order', 2);
    %     study.table

    % vargc.internal.generate writes this file from the library, and keeps the example as it is.
    signature = 'recordings measures? bands?';
    result = vargc.internal.spread('granger_study', signature, recordings, varargin{:});
end
