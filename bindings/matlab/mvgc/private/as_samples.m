function X = as_samples(X)
    % MVGC takes sparse, logical and integer samples, such as spike trains.
    if issparse(X) || ~isfloat(X)
        X = full(double(X));
    end
end
