function lags = decorrlags(rho, count, varargin)
    % DECORRLAGS  The lags after which a correlation that decays as rho^lag is no longer significant.
    %   lags = decorrlags(rho, count, alpha) is for count samples, by Fisher's z at the two-sided
    %   level alpha (0.01).
    %
    %   Example:
    %     lags = decorrlags(0.9, 1000);
    critical = sqrt(2) * erfcinv(with_defaults(varargin, 0.01));
    lags = ceil(log(tanh(critical ./ sqrt(count - 3))) ./ log(rho));
end
