function information = multiinfo(V, varargin)
    % MULTIINFO  The multi-information of a covariance: minus the log determinant of its correlations.
    %   multiinfo(n, true) is minus the log of the mean determinant of all n x n correlation
    %   matrices. With a third argument true, either is turned into a correlation, from 0 to 1.
    %
    %   Example:
    %     information = multiinfo([1 0.5; 0.5 1]);
    [is_size, as_correlation] = with_defaults(varargin, false, false);
    if is_size
        % Uniform correlation matrices have independent partial correlations (Lewandowski et al. 2009).
        n = V;
        counts = 1:n - 1;
        information = sum(counts .* log1p(1 ./ (counts + 1)));
    else
        n = size(V, 1);
        information = abs(logdet(autocov2autocorr(V)));
    end
    if as_correlation
        information = sqrt(-expm1(-2 * information / n));
    end
end
