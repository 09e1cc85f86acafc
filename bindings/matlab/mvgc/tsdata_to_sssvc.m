function [states, most] = tsdata_to_sssvc(X, pf, varargin)
    % TSDATA_TO_SSSVC  tsdata_to_ssmo, as MVGC2 of 2020 names it.
    %   [states, most] = tsdata_to_sssvc(X, pf, most, plotm) also takes the most states to try.
    %
    %   Example:
    %     states = tsdata_to_sssvc(var_to_tsdata([0.5 0; 0.4 0.3], eye(2), 500), 4);
    [limit, plotm] = with_defaults(varargin, Inf, []);
    [states, most] = tsdata_to_ssmo(X, pf, plotm);
    if limit < most
        fit = subspace(X, pf, 0);
        [states, most] = deal(least_at(fit.criterion(1:max(limit, 1)), 0:max(limit, 1) - 1), limit);
    end
end
