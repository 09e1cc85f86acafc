function result = granger_regions(source, varargin)
    % GRANGER_REGIONS A Granger measure between all pairs of groups of channels.
    %   RESULT = vargc.granger_regions(X, GROUPS) takes samples or a model. GROUPS is a struct with
    %   the channels of each group in a field, or a cell array of them. MEASURE, FREQS and BANDS may
    %   follow it without their names. RESULT has the fields:
    %     values  target group x source group x frequency or band
    %     names   of the groups
    %     orders  of the fit behind each link, if X is samples
    %     flags   as for vargc.granger_spectrum, if X is a model and the result is in frequency
    %
    %   Each link is conditioned on all other channels, those in no group too. 'given', [] leaves
    %   them out of the measure, and 'pair_fits', true out of the fit as well. 'components' reduces
    %   each group to its leading principal components, which also serves data of deficient rank.
    %
    %   Options: those of samples, of a fit and of a measure; see vargc.options('granger_regions').
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example('five'), 1000, 'seed', 1);
    %     regions = vargc.granger_regions(x, struct('front', 1:2, 'side', 3:4, 'back', 5), 'order', 3);
    %     vargc.plot_matrix(regions.values, 'names', regions.names);
    %
    %   See also vargc.granger_pairs, vargc.granger_test.
    result = vargc_mex('granger_regions', 'x groups? measure? freqs? bands?', '', source, varargin{:});
end
