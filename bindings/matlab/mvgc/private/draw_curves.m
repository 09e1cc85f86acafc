function draw_curves(x, curves, range, names)
    % Draws columns against x, within a range if there is one, and with a legend if there are names.
    shown = true(size(x(:)));
    if ~isempty(range)
        require(numel(range) == 2 && range(1) < range(2), 'the range must be two ascending numbers');
        shown = x(:) >= range(1) & x(:) <= range(2);
    end
    x = x(shown);
    plot(x(:), real(curves(shown, :)));
    if numel(x) > 1
        xlim([x(1), x(end)]);
    end
    if ~isempty(names)
        set(legend(library('internal.plain_text', gca(), cellstr(names))), 'Interpreter', 'none');
    end
end
