function F = links_gc(make_model, n, make_links, count, varargin)
    % GC as [result, 1] or, if fres follows, [result, frequency]. make_links(n) gives a row {result, x, y}
    % for each link, and the links of one result add up.
    shape = [count, frequency_count(varargin{:})];
    F = or_nan(@() compute(make_model(), n, make_links, shape, varargin), shape);
end

function F = compute(model, n, make_links, shape, resolution)
    F = zeros(shape);
    for link = make_links(n)'
        value = measured(model, as_link(n, link{2:3}), resolution{:});
        F(link{1}, :) = F(link{1}, :) + value(:)';
    end
end
