function P = empcdf(draws, x)
    % EMPCDF  The share of each column of draws that is at most x, as [value, column].
    %
    %   Example:
    %     P = empcdf(randn(100, 2), [-1 0 1]);
    P = zeros(numel(x), size(draws, 2));
    for k = 1:numel(x)
        P(k, :) = mean(draws <= x(k), 1);
    end
end
