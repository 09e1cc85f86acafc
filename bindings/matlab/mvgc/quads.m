function area = quads(x, Y)
    % QUADS  The integral of each column of Y over x, by the trapezoidal rule.
    %
    %   Example:
    %     area = quads([0; 1; 3], [1; 2; 3]);
    area = trapz(x(:), reshape(Y, numel(x), []));
end
