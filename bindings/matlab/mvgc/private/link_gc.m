function F = link_gc(make_model, n, x, y, varargin)
    % GC from channels y to channels x: one number or, if fres follows, a row.
    F = links_gc(make_model, n, @(~) {1, x, y}, 1, varargin{:});
end
