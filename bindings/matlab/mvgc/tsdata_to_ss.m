function [A, C, K, V, Z, E] = tsdata_to_ss(X, pf, varargin)
    % TSDATA_TO_SS  Fit a state-space model by canonical correlations (Larimore 1983).
    %   [A, C, K, V, Z, E] = tsdata_to_ss(X, pf, r) fits z(t+1) = A z(t) + K e(t), x(t) = C z(t) +
    %   e(t) with r states, by default the number that tsdata_to_ssmo chooses. pf holds the horizons
    %   of the past and the future, or one for both. V is the covariance of e. Z and E are the
    %   states and the innovations from the first sample that has a whole past. A fourth argument is
    %   as tsdata_to_ssmo's plotm.
    %
    %   Example:
    %     [A, C, K, V] = tsdata_to_ss(var_to_tsdata([0.5 0; 0.4 0.3], eye(2), 500), 4, 2);
    [states, plotm] = with_defaults(varargin, [], []);
    if ~isnumeric(states)
        require(strcmpi(states, 'SVC'), 'r must be a number of states, or ''SVC''');
        states = [];
    end
    if isempty(states) || ~isempty(plotm)
        states = with_defaults({states}, max(tsdata_to_ssmo(X, pf, plotm), 1));
    end
    fit = or_nan(@() subspace(X, pf, states), 1);
    [A, C, K, V, Z, E] = deal(NaN);
    if isstruct(fit)
        require_count(states, 1, 'the number of states');
        % The horizon is by custom twice the order of a VAR.
        report_findings(X, ceil(pf(1) / 2));
        [A, C, K, V] = deal(fit.transition, fit.observation, fit.gain, fit.covariance);
        Z = reshape(fit.states, states, [], size(X, 3));
        E = reshape(fit.innovations, size(X, 1), [], size(X, 3));
    end
end
