function moments = sample_moments(x, lags, varargin)
    % SAMPLE_MOMENTS How far samples, such as residuals, are from white and from Gaussian.
    %   MOMENTS = vargc.sample_moments(X, LAGS) has portmanteau, the Ljung-Box statistic up to each
    %   lag, and the skewness, excess kurtosis and jarque_bera of Mardia (1970), each as it is and
    %   then less its bias. To judge a model, prefer vargc.var_diagnose.
    %
    %   Options: those of samples, in vargc.options.
    %
    %   Example:
    %     moments = vargc.sample_moments(randn(3, 500), 5)
    moments = vargc_mex('sample_moments', 'x lags', '', x, lags, varargin{:});
end
