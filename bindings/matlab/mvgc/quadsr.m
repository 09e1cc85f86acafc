function [area, width] = quadsr(x, y, ranges)
    % QUADSR  The integral of y over ranges of x, by the trapezoidal rule.
    %   [area, width] = quadsr(x, y, ranges) takes pairs of ascending edges, with NaN for either end
    %   of x, and also gives their total width.
    %
    %   Example:
    %     area = quadsr([0; 1; 3], [1; 2; 3], [NaN 0.5 2 NaN]);
    x = x(:);
    edges = open_ends(ranges - x(1), x(end) - x(1)) + x(1);
    require(mod(numel(edges), 2) == 0 && all(diff(edges) > 0), 'the ranges must be pairs of ascending edges');
    edges = reshape(min(max(edges, x(1)), x(end)), 2, []);
    area = 0;
    for range = edges
        knots = [range(1); x(x > range(1) & x < range(2)); range(2)];
        area = area + trapz(knots, interp1(x, y(:), knots));
    end
    width = sum(diff(edges));
end
