function V = tsdata_to_cov(X, varargin)
    % TSDATA_TO_COV  The sample covariance over all trials.
    %   V = tsdata_to_cov(X) divides by the number of samples less one, and tsdata_to_cov(X, false)
    %   by that number.
    %
    %   Example:
    %     V = tsdata_to_cov(randn(3, 500));
    V = tsdata_to_autocov(X, 0);
    if ~with_defaults(varargin, true)
        V = V * (1 - size(X, 1) / numel(X));
    end
end
