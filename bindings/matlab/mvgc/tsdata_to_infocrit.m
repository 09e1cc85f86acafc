function [aic, bic, moaic, mobic] = tsdata_to_infocrit(X, morder, varargin)
    % TSDATA_TO_INFOCRIT  Information criteria for the order of a VAR, on MVGC1's scale.
    %   [aic, bic, moaic, mobic] = tsdata_to_infocrit(X, morder, regmode, verb) gives a column of
    %   each criterion for orders 1 to morder, or for the orders that morder lists, and the order at
    %   which each is least. AIC has the small-sample correction. An order that cannot be fitted is
    %   NaN. regmode is 'LWR' (the default) or 'OLS'; verb = false prints nothing.
    %
    %   Example:
    %     [~, ~, moaic] = tsdata_to_infocrit(randn(3, 500), 10, 'OLS', false);
    [regmode, verbose] = with_defaults(varargin, [], true);
    require(~isempty(morder), 'give the highest order, or a list of orders');
    arrayfun(@(order) require_count(order, 1, 'an order'), morder);
    orders = morder(:);
    if isscalar(morder)
        orders = (1:morder)';
    end
    table = order_fits(X, max(orders), regmode);
    [aic, bic] = deal(table.aic(orders + 1), table.bic(orders + 1));
    moaic = least_at(aic, orders);
    mobic = least_at(bic, orders);
    if verbose
        fprintf('order %3d: AIC %12.2f, BIC %12.2f\n', [orders, aic, bic]');
    end
end
