function require_result(varargin)
    % Fails as data with no answer do if an argument is left from an earlier failure. or_nan passes that
    % on.
    if is_failure(varargin{:})
        error('vargc:not_finite', ...
              'an argument is NaN or empty, as a failed routine leaves it; see the earlier warning');
    end
end
