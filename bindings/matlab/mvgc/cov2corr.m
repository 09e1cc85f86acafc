function [R, flaw, pval] = cov2corr(G, count)
    % COV2CORR  Correlations from a covariance, or from a sequence of autocovariances.
    %   [R, flaw, pval] = cov2corr(V, count) also says whether V fails to be positive definite, and
    %   gives two-sided p-values for a covariance of count samples, by Fisher's z.
    %
    %   Example:
    %     R = cov2corr([4 1; 1 1]);
    R = autocov2autocorr(G);
    flaw = double(~isposdef(G(:, :, 1)));
    if nargout > 2
        between = R(:, :, 1) + diag(nan(1, size(R, 1)));
        pval = erfc(abs(atanh(between)) * sqrt((count - 3) / 2));
    end
end
