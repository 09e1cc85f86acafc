function largest = maxabs(X)
    % MAXABS  The largest magnitude in an array, leaving out NaN.
    %
    %   Example:
    %     largest = maxabs([NaN -3; 2 NaN]);
    largest = max(abs(X(:)));
end
