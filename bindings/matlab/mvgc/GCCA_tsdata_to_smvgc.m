function f = GCCA_tsdata_to_smvgc(X, x, y, p, fres, varargin)
    % GCCA_TSDATA_TO_SMVGC  Spectral Granger causality from channels y to x, straight from samples.
    %   f = GCCA_tsdata_to_smvgc(X, x, y, p, fres, regmode) is a column, at the frequencies of
    %   sfreqs. Any other channels, which MVGC refuses, are conditioned on.
    %
    %   Example:
    %     f = GCCA_tsdata_to_smvgc(randn(2, 500), 1, 2, 2, 64, 'OLS');
    regmode = with_defaults(varargin, []);
    n = size(X, 1);
    X = as_samples(X);
    X = X(targets_first(n, x, y), :, :);
    f = link_gc(@() fitted_model(X, p, regmode), n, 1:numel(x), n - numel(y) + 1:n, fres)';
end
