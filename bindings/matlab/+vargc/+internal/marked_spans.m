function spans = marked_spans(edges, is_marked)
    % MARKED_SPANS The marked rows [low high] of EDGES in ascending order, joined where they touch.
    spans = sortrows(edges(is_marked(:), :));
    if ~isempty(spans)
        reach = cummax(spans(:, 2));
        starts = [true; spans(2:end, 1) > reach(1:end - 1)];
        spans = [spans(starts, 1), reach([starts(2:end); true])];
    end
end
