function label_axes(ax, x_label, y_label, heading)
    % LABEL_AXES Set the three labels of axes, as plain text in the theme's own colour.
    labels = {'XLabel', x_label; 'YLabel', y_label; 'Title', char(heading)};
    for index = find(~cellfun(@isempty, labels(:, 2))).'
        set(get(ax, labels{index, 1}), 'Interpreter', 'none', 'FontWeight', 'normal', ...
            'String', vargc.internal.plain_text(ax, labels(index, 2)));
    end
end
