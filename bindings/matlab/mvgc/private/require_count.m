function require_count(value, least, name)
    % NaN is no mistake in the call, but an earlier failure.
    if ~isempty(value)
        require_result(value);
    end
    require(isnumeric(value) && isscalar(value) && isreal(value) && isfinite(value) && ...
            value == round(value) && value >= least, '%s must be a whole number, at least %d', name, least);
end
