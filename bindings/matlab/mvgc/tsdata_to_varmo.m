function [moaic, mobic, mohqc, molrt] = tsdata_to_varmo(X, p, varargin)
    % TSDATA_TO_VARMO  Choose the order of a VAR, as MVGC2 does.
    %   [moaic, mobic, mohqc, molrt] = tsdata_to_varmo(X, p, regmode, alpha, pacf, plotm, verb)
    %   gives the best order from 0 to p by AIC, BIC and Hannan-Quinn, and the highest order whose
    %   last lag passes a likelihood-ratio test at level alpha(1) / p.
    %
    %   plotm is the number of a figure to draw in, or 0 or text for a new one; by default nothing
    %   is drawn. Unless pacf is false, it also shows the last coefficients of each order, with
    %   bounds at level alpha(2). alpha is [0.01 0.05] by default. verb = 1 prints the orders, and 2
    %   the criteria too.
    %
    %   Example:
    %     [~, mobic] = tsdata_to_varmo(randn(3, 500), 10, 'LWR');
    [regmode, alpha, pacf, plotm, verbose] = with_defaults(varargin, [], [0.01 0.05], true, [], 0);
    require(numel(alpha) <= 2 && all(alpha > 0 & alpha < 1), 'alpha must be one or two levels between 0 and 1');
    table = order_fits(X, p, regmode);
    n = size(X, 1);
    orders = (0:p)';
    likelihood = -0.5 * table.log_determinant;
    likelihood(isnan(table.log_likelihood)) = NaN;
    [aic, bic, hqc] = infocrit(likelihood, n^2 * orders, table.observations);
    pval = table.p_value(2:end);
    moaic = least_at(aic, orders);
    mobic = least_at(bic, orders);
    mohqc = least_at(hqc, orders);
    molrt = max([0; find(pval < alpha(1) / p & ~isnan(aic(2:end)))]);
    molrt(isnan(moaic)) = NaN;

    if verbose > 1
        fprintf('order %3d: AIC %10.5f, BIC %10.5f, HQC %10.5f\n', [orders, aic, bic, hqc]');
    end
    if verbose > 0
        fprintf('best orders up to %d: AIC %d, BIC %d, HQC %d, LRT %d\n', p, moaic, mobic, mohqc, molrt);
    end
    if ~isempty(plotm) && ~isnan(moaic)
        partial = [];
        if pacf
            partial = last_coefficients(demean(X, true), table, regmode);
        end
        critical = library('f_distribution', alpha(end) / (n^2 * p), 1, 'what', 'critical');
        bound = sqrt(critical ./ table.observations(2:end));
        plot_orders(plotm, [aic, bic, hqc], pval, alpha(1) / p, partial, bound);
    end
end
