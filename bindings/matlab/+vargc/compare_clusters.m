function result = compare_clusters(first, second, varargin)
    % COMPARE_CLUSTERS Compare spectra across subjects by cluster-based permutation.
    %   RESULT = vargc.compare_clusters(FIRST, SECOND, PAIRED) takes two arrays that are
    %     frequency x subject, or frequency x time x subject; or
    %     target x source x frequency x subject, or target x source x frequency x window x subject.
    %   PAIRED is true by default: the same subjects are in both, in the same order. Clusters grow
    %   across frequency and time within a link, and the error is controlled over all links.
    %   For each entry, RESULT has statistic (t), cluster (its number, or NaN) and p_value (its
    %   cluster's, or 1). For each cluster it has cluster_p, cluster_mass, cluster_size and
    %   cluster_variable, the linear index of its link. Then come threshold, permutations and seed.
    %
    %   A significant cluster shows that the conditions differ, and not where its edges lie.
    %
    %   Options: paired, cluster_alpha, replicates and seed; see vargc.options('compare_clusters').
    %   Reference: Maris and Oostenveld (2007).
    %
    %   Example:
    %     freqs = 0:0.02:0.5;
    %     subjects = @(name, seed) num2cell(vargc.var_simulate(vargc.var_example(name), 300, 8, 'seed', seed), [1 2]);
    %     first = vargc.granger_cohort(subjects('cardio', 1), 'order', 2, 'freqs', freqs);
    %     second = vargc.granger_cohort(subjects('directed1', 2), 'order', 2, 'freqs', freqs);
    %     result = vargc.compare_clusters(first.values, second.values, false, 'seed', 3);
    %     vargc.plot_spectra(result, 'freqs', freqs);
    %
    %   See also vargc.plot_clusters, vargc.compare_paired, vargc.compare_unpaired.
    result = vargc_mex('compare_clusters', 'first second paired? replicates?', '', first, second, varargin{:});
end
