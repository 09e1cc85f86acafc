function value = or_nan(compute, shape)
    % Where the data or the model admit no answer, MVGC's scripts expect NaN and test it with isbad. The
    % cause becomes a warning. Mistakes in the arguments stay errors.
    try
        value = compute();
    catch failure
        if ~has_no_answer(failure)
            rethrow(failure);
        end
        warn_once('vargc:mvgc:failed', ['the result is NaN: ', failure.message], failure.identifier);
        % A size that an earlier failure left as NaN counts as 1.
        shape(isnan(shape)) = 1;
        value = nan(shape);
    end
end
