function [states, most] = tsdata_to_ssmo(X, pf, varargin)
    % TSDATA_TO_SSMO  Choose the number of states by the singular value criterion (Bauer 2001).
    %   [states, most] = tsdata_to_ssmo(X, pf, plotm) also gives the most that the horizons pf
    %   allow. As in MVGC2, states is one below the number at which the criterion is least. plotm is
    %   the number of a figure to draw in, or 0 or text for a new one; by default nothing is drawn.
    %
    %   Example:
    %     states = tsdata_to_ssmo(var_to_tsdata([0.5 0; 0.4 0.3], eye(2), 500), 4);
    plotm = with_defaults(varargin, []);
    fit = or_nan(@() subspace(X, pf, 0), 1);
    [states, most] = deal(NaN);
    if isstruct(fit)
        most = numel(fit.correlations);
        states = least_at(fit.criterion, 0:most - 1);
        if ~isempty(plotm)
            plot_svc(fit.correlations, fit.criterion, states, most, plotm);
        end
    end
end
