function shade_spans(ax, edges, is_marked)
    % SHADE_SPANS Shade the marked rows [low high] of EDGES over the height of axes, joined where they touch.
    spans = sortrows(edges(is_marked(:), :));
    if isempty(spans)
        return
    end
    reach = cummax(spans(:, 2));
    starts = [true; spans(2:end, 1) > reach(1:end - 1)];
    across = get(ax, 'XLim');
    spans = min(max([spans(starts, 1), reach([starts(2:end); true])], across(1)), across(2));
    height = get(ax, 'YLim');
    amber = 0.7 * vargc.internal.shade(ax, 0) + 0.3 * [230, 159, 0] / 255;
    patch('Parent', ax, 'XData', spans(:, [1, 2, 2, 1]).', ...
          'YData', repmat(height([1, 1, 2, 2]).', 1, size(spans, 1)), 'FaceColor', amber, ...
          'EdgeColor', 'none', 'Tag', 'significant');
end
