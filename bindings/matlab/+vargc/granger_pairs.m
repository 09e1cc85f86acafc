function result = granger_pairs(x, varargin)
    % GRANGER_PAIRS Any measure from a separate fit of each pair of channels, with its tests.
    %   RESULT = vargc.granger_pairs(X) fits just the two channels of each link, so there may be
    %   more channels than samples. Unless the order is a number, each pair chooses its own.
    %   RESULT = vargc.granger_pairs(X, MEASURE, FREQS, BANDS, ORDER) gives any leading part of
    %   those options without their names. RESULT has the fields:
    %     values  target x source x frequency or band
    %     orders  of each pair's fit
    %   and the tests of vargc.granger_test, by least squares, where the measure and the fit have one.
    %   A pair whose model is unstable keeps its test, and its value is NaN.
    %
    %   'pairs' asks for a list of links. 'from' with one channel and no 'to', or the reverse,
    %   asks for that seed against all others. Results are then link x 1 x frequency or band,
    %   and RESULT.pairs has a row [source target] for each link.
    %
    %   A pair's fit cannot tell a direct link from one through a third channel, or from a
    %   shared driver. Channels in 'given' join every fit.
    %
    %   Options: those of samples, of a fit, of a measure and of a test; see vargc.options('granger_pairs').
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 1000, 'seed', 1);
    %     all_pairs = vargc.granger_pairs(x, 'order', 4)
    %     seed = vargc.granger_pairs(x, 'from', 1, 'bands', {'lf', 'hf'}, 'fs', 1, 'order', 4);
    %
    %   See also vargc.granger, vargc.granger_regions, vargc.plot_matrix.
    result = vargc_mex('granger_pairs', 'x measure? freqs? bands? order?', '', x, varargin{:});
end
