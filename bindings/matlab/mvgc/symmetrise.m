function M = symmetrise(M, varargin)
    % SYMMETRISE  Mirror one triangle of a square matrix onto the other.
    %   symmetrise(M, conjugate, from_upper) conjugates the copies and keeps the upper triangle,
    %   unless told otherwise.
    %
    %   Example:
    %     M = symmetrise([1 2; NaN 3]);
    [conjugate, from_upper] = with_defaults(varargin, true, true);
    require(isequal(size(M), [1 1] * size(M, 1)), 'the matrix must be square');
    kept = tril(M, -1);
    if from_upper
        kept = triu(M, 1);
    end
    copies = kept.';
    if conjugate
        copies = conj(copies);
    end
    M = kept + copies + full(diag(diag(M)));
end
