function rate = vardec(A, varargin)
    % VARDEC  The rate at which the norm of VAR coefficients falls with the lag, by a fit to its log.
    %   MVGC's two more arguments, for a plot, are ignored.
    %
    %   Example:
    %     rate = vardec(var_rand(3, 5, 0.9));
    [~, ~] = with_defaults(varargin, [], []);
    lags = (1:size(A, 3))';
    sizes = arrayfun(@(lag) log(norm(A(:, :, lag))), lags);
    centred = lags - mean(lags);
    rate = -(centred' * sizes) / (centred' * centred);
end
