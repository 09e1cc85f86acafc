function F = pairs_gc(make_model, n, varargin)
    % GC between all pairs, as [target, source] or, if fres follows, [target, source, frequency]. The
    % model is made in here, so that a failure to make it gives NaN too.
    F = or_nan(@() measured(make_model(), {}, varargin{:}), [n, n, frequency_count(varargin{:})]);
end
