function B = bifft(A, varargin)
    % BIFFT  The inverse of bfft.
    %
    %   Example:
    %     B = bifft(bfft(randn(2, 2, 3), 8));
    B = ifft(with_pages(A, varargin{:}), [], 3);
end
