function values = granger(model, varargin)
    % GRANGER Granger causality of a model, in time.
    %   F = vargc.granger(MODEL) gives every pair, conditioned on the other channels, as
    %   target x source: F(i, j) is the influence of channel j on channel i. The diagonal is NaN.
    %   F = vargc.granger(MODEL, 'from', SOURCES, 'to', TARGETS) gives one value.
    %
    %   GC is log(|S'| / |S|), where S and S' are the targets' innovation covariances with and
    %   without the sources' past. It comes from the one model, with no refit or truncation.
    %   'measure' chooses 'gc', 'instantaneous', 'igc' (their sum), 'extended' or 'cut'.
    %
    %   Options: those of a measure, in vargc.options. An unstable model raises vargc:unstable.
    %   References: Geweke (1982, 1984); Nuzzi et al. (2020, 2021).
    %
    %   Example:
    %     model = vargc.var_example();
    %     all_pairs = vargc.granger(model, 'measure', 'igc')
    %     pairwise = vargc.granger(model, 'from', 'RESP', 'to', 'RR', 'given', [])
    %
    %   See also vargc.granger_spectrum, vargc.granger_bands, vargc.granger_test, vargc.plot_matrix.
    values = vargc_mex('granger', 'model', 'values', model, varargin{:});
end
