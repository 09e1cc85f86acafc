function F = GCCA_tsdata_to_mvgc(X, x, y, p, varargin)
    % GCCA_TSDATA_TO_MVGC  Granger causality from channels y to x, by separate full and reduced fits.
    %   F = GCCA_tsdata_to_mvgc(X, x, y, p, regmode) is conditioned on the other channels. p is the
    %   order, or the orders of the full and the reduced fit.
    %
    %   Example:
    %     F = GCCA_tsdata_to_mvgc(randn(3, 500), 1, 2, 2, 'OLS');
    regmode = with_defaults(varargin, []);
    n = size(X, 1);
    X = as_samples(X);
    X = X(targets_first(n, x, y), :, :);
    F = or_nan(@() refitted('log_ratio', X, [], p, regmode, 1:numel(x), n - numel(y) + 1:n), 1);
end
