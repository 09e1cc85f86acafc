function plot_gc(F, varargin)
    % PLOT_GC  Draw one matrix [target, source], or a cell array of them side by side.
    %   plot_gc(F, titles, colours, tops, plotm) takes a title and the top of the colour scale for
    %   each, and a colour map. plotm is the number of the figure, or 0 or text for a new one. A
    %   size that follows is ignored.
    %
    %   Example:
    %     plot_gc({var_to_pwcgc(var5_test(), eye(5))}, {'GC'});
    [titles, colours, tops, plotm, ~] = with_defaults(varargin, '', [], NaN, 0, []);
    if ~iscell(F)
        F = {F};
    end
    titles = cellstr(titles);
    open_figure(plotm);
    [rows, columns] = size(F);
    for k = 1:numel(F)
        [row, column] = ind2sub(size(F), k);
        subplot(rows, columns, (row - 1) * columns + column);
        plot_pw(F{k}, colours);
        show_text(get(gca(), 'Title'), titles{min(k, end)});
        if tops(min(k, end)) > 0
            set(gca(), 'CLim', [0, tops(min(k, end))]);
        end
    end
end
