function Y = mvfilter(B, A, X)
    % MVFILTER  Filter one trial by Y(t) = X(t) + sum B_k X(t-k) + sum A_k Y(t-k), from rest.
    %   B or A may be empty.
    %
    %   Example:
    %     Y = mvfilter(0.5, 0.2, [1 0 0 0]);
    Y = X;
    B = reshape(B, size(X, 1), size(X, 1), []);
    for lag = 1:size(B, 3)
        Y(:, lag + 1:end) = Y(:, lag + 1:end) + B(:, :, lag) * X(:, 1:end - lag);
    end
    if ~isempty(A)
        Y = library('var_filter', as_model(A, []), Y);
    end
end
