function A = with_pages(A, varargin)
    % Pads the third dimension with zeros, or cuts it, to the length that follows.
    count = with_defaults(varargin, size(A, 3));
    if count < size(A, 3)
        warn_once('vargc:mvgc:truncated', 'the transform is shorter than the sequence, and drops its end; lengthen it');
    end
    A(:, :, end + 1:count) = 0;
    A = A(:, :, 1:count);
end
