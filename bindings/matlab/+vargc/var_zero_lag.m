function result = var_zero_lag(varargin)
    % VAR_ZERO_LAG Estimate which way the links within a sample point.
    %   RESULT = vargc.var_zero_lag(X, FIRST, LAST, BEFORE)
    %   Finds the zero-lag order from residuals that are not Gaussian, for one recording x, or pooled over
    %   a list of recordings. Most pairs of a short record stay undecided, and their order is then a
    %   guess. A common source that was not measured, or volume conduction, can give a confident but false
    %   direction.
    %
    %   Arguments:
    %     x       The samples: channels x time x trials, a cell array of trials, or a structure of
    %             FieldTrip or EEGLAB.
    %     first   Channels that are known to start the zero-lag order, fastest first.
    %     last    Channels that are known to end it, in their order.
    %     before  Channels of which each is known to come somewhere before the next, or a cell array of
    %             several such chains.
    %
    %   Options, as name, value:
    %     recordings  A cell array with the samples of each recording. Its names label them.
    %
    %   vargc.options('var_zero_lag') describes all its options.
    %
    %   RESULT has these fields, where they apply:
    %     direction   As [target, source]: 1 if the source acts on the target within a sample, -1 for the
    %                 reverse, and 0 if that is undecided.
    %     confidence  From 0.5 to 1. A pair is decided if it reaches 1 - alpha.
    %     order       The likeliest order, fastest first, to be given as zero_lag_order.
    %
    %   Example:
    %     sources = rand(2, 2000) - 0.5;
    %     found = vargc.var_zero_lag([1, 0; 0.8, 1] * sources, 'order', 1);
    %     found.order

    % vargc.internal.generate writes this file from the library, and keeps the example as it is.
    signature = 'x? first? last? before?';
    result = vargc_mex('var_zero_lag', signature, '', varargin{:});
end
