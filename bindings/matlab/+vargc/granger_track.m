function result = granger_track(x, varargin)
    % GRANGER_TRACK Any measure, sample by sample.
    %   RESULT = vargc.granger_track(X, ORDER, MEASURE)
    %   Follows the links through trials around an event, or through one long record, with a VAR that
    %   forgets. Each value rests on its own sample and those before it, so the first values are NaN, and
    %   a change shows about one forgetting time late.
    %
    %   Where the fit is unstable, the measures that need stability are NaN. With the method "lwr" it
    %   never is.
    %
    %   Arguments:
    %     x        The samples: channels x time x trials, a cell array of trials, or a structure of
    %              FieldTrip or EEGLAB.
    %     order    The number of lags, or the name of a criterion that chooses it. Default: aic.
    %     measure  What is measured. Default: gc.
    %
    %   Options, as name, value:
    %     forgetting_time  The samples over which the weight of the past falls to about a third. By
    %                      default it is the time that predicts the data best.
    %     step             The samples from one value to the next. The fit uses them all. Default: 1.
    %     start_time       The time of the first sample of each trial, such as -0.2 for epochs that begin
    %                      before the stimulus. Default: 0.
    %     against          Adds a test, for ten trials or more: 'baseline' asks whether each link has
    %                      changed, and 'mismatched' whether it is there. The evoked response is then
    %                      removed first.
    %     baseline         The times at which the baseline starts and before which it ends. By default it
    %                      is all before time 0.
    %
    %   vargc.options('granger_track') describes all its options.
    %
    %   RESULT has these fields, where they apply:
    %     values           The values, as [target, source], and then frequency or band if there are any.
    %     times            The time of each value.
    %     order            The number of lags. If links have their own, it is the highest.
    %     forgetting_time  The forgetting time that was given or chosen, in samples.
    %     statistic        The test statistic.
    %     p_value          With a test, p-values that are corrected over all links, frequencies and times.
    %     threshold        The statistic above which a p-value is at most alpha.
    %     against          What the links were tested against.
    %     baseline         The times of the first and the last sample of the baseline.
    %     alpha            The level that was asked for.
    %     seed             The seed that repeats the result.
    %     freqs            The frequencies.
    %     edges            The lower and upper edge of each band.
    %     about            What was measured: its name, heading and unit, and the channels that it
    %                      concerns.
    %
    %   Example:
    %     x = randn(2, 100, 40);
    %     x(2, 61:end, :) = x(2, 61:end, :) + 0.6 * x(1, 60:end - 1, :);
    %     track = vargc.granger_track(x, 1, 'from', 1, 'to', 2, 'fs', 200, 'start_time', -0.25);
    %     gc_at_the_end = track.values(end)

    % vargc.internal.generate writes this file from the library, and keeps the example as it is.
    signature = 'x order? measure?';
    result = vargc_mex('granger_track', signature, '', x, varargin{:});
end
