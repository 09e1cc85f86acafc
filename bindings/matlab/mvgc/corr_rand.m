function [R, root, gap, retries, steps] = corr_rand(n, varargin)
    % CORR_RAND  A random n x n correlation matrix.
    %   [R, root] = corr_rand(n, g) has the multi-information g, and root is its lower Cholesky
    %   factor. A negative g is a multiple of multiinfo(n, true). With no g, all correlation
    %   matrices are equally likely. corr_rand(n, g, exponent, tol, most) draws its eigenvalues as
    %   that power (2) of normal numbers, at most most (1000) times. A seed gives MVGC's matrix, if
    %   there is a g.
    %
    %   Example:
    %     R = corr_rand(4, 0.5);
    [wanted, exponent, ~, most] = with_defaults(varargin, [], 2, [], 1000);
    [R, gap, retries, steps] = deal(eye(n), 0, 0, 0);
    if isempty(wanted)
        % The correlations of n + 1 normal samples are uniform.
        samples = randn(n, n + 1);
        R = autocov2autocorr(samples * samples');
    elseif wanted ~= 0 && n > 1
        wanted = max(wanted, -wanted * multiinfo(n, true));
        for retries = 0:most
            [directions, ~] = qr(randn(n));
            scaled = directions .* abs(randn(1, n)).^(exponent / 2);
            V = scaled * scaled';
            if multiinfo(V) >= wanted
                break
            end
        end
        require(multiinfo(V) >= wanted, ...
                'no draw reached a multi-information of %g; lower it, or raise the exponent', wanted);
        % Independent noise weakens the correlations to any level.
        diluted = @(share) autocov2autocorr((1 - share) * V + share * eye(n));
        [share, steps] = boundary(@(share) multiinfo(diluted(share)) >= wanted, 0, 1);
        R = diluted(share);
        gap = abs(multiinfo(R) / wanted - 1);
    end
    root = chol(R, 'lower');
end
