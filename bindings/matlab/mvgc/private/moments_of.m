function moments = moments_of(X, lags, varargin)
    % vargc.sample_moments of what may be a failed fit's residuals.
    require_result(X, lags);
    moments = library('sample_moments', as_samples(X), lags, varargin{:});
end
