function draw_outline(ax, x, y, significant)
    % DRAW_OUTLINE Every edge between a cell that is significant and one that is not.
    padded = zeros(size(significant) + 2);
    padded(2:end - 1, 2:end - 1) = significant;
    [rows, columns] = find(diff(padded(:, 2:end - 1), 1, 1));
    segments = [x(columns); x(columns + 1); y(rows); y(rows)];
    [rows, columns] = find(diff(padded(2:end - 1, :), 1, 2));
    segments = [segments, [x(columns); x(columns); y(rows); y(rows + 1)]];
    if ~isempty(segments)
        breaks = NaN(1, size(segments, 2));
        line(reshape([segments(1:2, :); breaks], 1, []), reshape([segments(3:4, :); breaks], 1, []), ...
             'Parent', ax, 'Color', 'k', 'LineWidth', 1.5, 'Tag', 'significant');
    end
end
