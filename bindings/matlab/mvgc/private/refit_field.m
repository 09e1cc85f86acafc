function values = refit_field(field, A, V, channels, X, regmode)
    % One field of vargc.refit_test for a fitted model, over the link channels = {x, y} or, for {}, all pairs.
    shape = ([1 1] * size(A, 1)).^isempty(channels);
    values = nan(shape);
    if ~is_failure(A, V)
        values = or_nan(@() refitted(field, X, V, size(A, 3), regmode, channels{:}), shape);
    end
end
