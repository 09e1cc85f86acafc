function [skewness, kurtosis, jarque_bera] = mardia(X, varargin)
    % MARDIA  Multivariate skewness and excess kurtosis (Mardia 1970).
    %   [skewness, kurtosis, jarque_bera] = mardia(X, debias) also gives the Jarque-Bera statistic
    %   per sample. With debias true, the first two have mean 0 for Gaussian samples.
    %
    %   Example:
    %     [skewness, kurtosis] = mardia(randn(3, 500), true);
    form = 1 + logical(with_defaults(varargin, false));
    moments = or_nan(@() moments_of(X, 0), 1);
    [skewness, kurtosis, jarque_bera] = deal(NaN);
    if isstruct(moments)
        [skewness, kurtosis, jarque_bera] = ...
            deal(moments.skewness(form), moments.kurtosis(form), moments.jarque_bera(form));
    end
end
