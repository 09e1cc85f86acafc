function B = bfft(A, varargin)
    % BFFT  The Fourier transform along the third dimension, of the length that follows if one does.
    %
    %   Example:
    %     B = bfft(randn(2, 2, 3), 8);
    B = fft(with_pages(A, varargin{:}), [], 3);
end
