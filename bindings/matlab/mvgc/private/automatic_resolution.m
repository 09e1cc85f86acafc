function fres = automatic_resolution(A, V)
    % MVGC1's default for fres: the length of the model's autocovariance sequence. NaN if it has none.
    fres = or_nan(@() 1 + decay_lags(stable(as_model(A, V)), 1e-8), 1);
end
