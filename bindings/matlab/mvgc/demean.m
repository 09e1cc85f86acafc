function [Y, centre, spread] = demean(X, varargin)
    % DEMEAN  Remove each channel's mean over all samples of all trials.
    %   [Y, centre, spread] = demean(X, normalise) also gives the means and standard deviations,
    %   and divides by the latter if normalise is true.
    %
    %   Example:
    %     Y = demean(5 + randn(3, 500, 4), true);
    normalise = with_defaults(varargin, false);
    X = as_samples(X);
    count = numel(X) / size(X, 1);
    centre = sum(X(:, :), 2) / count;
    Y = X - centre;
    if normalise || nargout > 2
        spread = sqrt(sum(abs(Y(:, :)).^2, 2) / (count - 1));
    end
    if normalise
        Y = Y ./ spread;
    end
end
