function B = ss2vma(A, C, K, lags)
    % SS2VMA  The first moving-average coefficients of a state-space model.
    %
    %   Example:
    %     B = ss2vma(0.9, 1, 0.2, 10);
    B = zeros(size(C, 1), size(C, 1), lags);
    for lag = 1:lags
        B(:, :, lag) = C * K;
        K = A * K;
    end
end
