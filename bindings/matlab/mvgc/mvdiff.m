function Y = mvdiff(X, varargin)
    % MVDIFF  Difference each channel, and keep them aligned.
    %   Y = mvdiff(X, times) takes one count (1 by default), or one for each channel.
    %
    %   Example:
    %     Y = mvdiff(cumsum(randn(3, 500), 2));
    [n, m, trials] = size(X);
    times = with_defaults(varargin, 1);
    require(any(numel(times) == [1 n]) && max(times) < m, 'give one count or one for each channel, below %d', m);
    X = as_samples(X);
    Y = zeros(n, m - max(times), trials);
    for channel = 1:n
        samples = X(channel, :, :);
        for pass = 1:times(min(channel, end))
            samples = diff(samples, 1, 2);
        end
        Y(channel, :, :) = samples(:, end - size(Y, 2) + 1:end, :);
    end
end
