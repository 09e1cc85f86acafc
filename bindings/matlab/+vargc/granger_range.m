function result = granger_range(model, measure, varargin)
    % GRANGER_RANGE The range of a measure over zero-lag orders.
    %   RESULT = vargc.granger_range(MODEL, MEASURE, FREQS, BANDS)
    %   Gives the least and the greatest value of a measure such as ipdc, gain or extended, over all
    %   orders or over those that agree with what is known. With many channels the range comes from a
    %   search, and a warning says so.
    %
    %   Arguments:
    %     model    A model, as var_fit gives it.
    %     measure  What is measured. Default: gc.
    %     freqs    Frequencies from 0 to half the sampling rate, in any order.
    %     bands    Bands by name, such as 'LF' or 'alpha', or by their lower and upper edges.
    %
    %   Options, as name, value:
    %     first   Channels that are known to start the zero-lag order, fastest first.
    %     last    Channels that are known to end it, in their order.
    %     before  Channels of which each is known to come somewhere before the next, or a cell array of
    %             several such chains.
    %
    %   vargc.options('granger_range') describes all its options.
    %
    %   RESULT has these fields, where they apply:
    %     lower         The least value of each entry.
    %     upper         The greatest value of each entry.
    %     is_exact      Whether every allowed order is covered. If not, the true range may be wider.
    %     orders_tried  How many orders it took.
    %     freqs         The frequencies.
    %     edges         The lower and upper edge of each band.
    %     about         What was measured: its name, heading and unit, and the channels that it concerns.
    %
    %   Example:
    %     range = vargc.granger_range(vargc.var_example(), 'extended');
    %     [range.lower(3, 2), range.upper(3, 2)]

    % vargc.internal.generate writes this file from the library, and keeps the example as it is.
    signature = 'model measure freqs? bands?';
    result = vargc_mex('granger_range', signature, '', model, measure, varargin{:});
end
