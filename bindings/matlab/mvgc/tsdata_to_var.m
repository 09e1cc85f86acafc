function [A, V, E] = tsdata_to_var(X, p, varargin)
    % TSDATA_TO_VAR  Fit a VAR model.
    %   [A, V, E] = tsdata_to_var(X, p, regmode) fits order p to X, channels x samples x trials,
    %   about its overall mean. regmode is 'LWR' (the default) or 'OLS'. A is [target, source, lag]
    %   and V the residual covariance. E holds the residuals from sample p + 1 of each trial.
    %
    %   Data that admit no fit give NaN, which isbad detects, and a warning that says why. MVGC's
    %   LWR residuals are those of order p - 1, rescaled; these belong to A.
    %
    %   Example:
    %     [A, V] = tsdata_to_var(randn(3, 500), 2, 'OLS');
    regmode = with_defaults(varargin, []);
    model = or_nan(@() fitted_model(X, p, regmode), 1);
    [A, V, E] = deal(NaN);
    if isstruct(model)
        report_findings(X, p);
        [A, V] = deal(model.coefficients, model.covariance);
        if nargout > 2
            E = library('var_residuals', model, as_samples(X));
            E = E(:, p + 1:end, :);
        end
    end
end
