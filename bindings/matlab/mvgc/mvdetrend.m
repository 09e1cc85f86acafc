function [Y, trend, polynomials, x] = mvdetrend(X, varargin)
    % MVDETREND  Remove from each channel a polynomial that all trials share.
    %   [Y, trend, polynomials, x] = mvdetrend(X, degree, x) takes one degree (1 by default) or one
    %   for each channel, and the times x of the samples, even by default. polynomials is a cell
    %   array of coefficients for polyval, in the standardised times that x returns.
    %
    %   Example:
    %     Y = mvdetrend(randn(3, 500) + (1:500) / 50);
    [n, m, ~] = size(X);
    [degrees, x] = with_defaults(varargin, 1, 1:m);
    require(any(numel(degrees) == [1 n]) && numel(x) == m, ...
            'give one degree or one for each channel, and a time for each sample');
    X = as_samples(X);
    x = (x(:)' - mean(x)) / std(x);
    [trend, polynomials] = deal(zeros(n, m), cell(n, 1));
    for channel = 1:n
        polynomials{channel} = polyfit(x, mean(X(channel, :, :), 3), degrees(min(channel, end)));
        trend(channel, :) = polyval(polynomials{channel}, x);
    end
    Y = X - trend;
end
