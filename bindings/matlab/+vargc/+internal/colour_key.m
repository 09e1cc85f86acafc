function colour_key(ax, label)
    % COLOUR_KEY A colour bar that says what the colours measure.
    key = colorbar(ax);
    if ~isempty(label)
        set(get(key, 'YLabel'), 'Interpreter', 'none', 'String', vargc.internal.plain_text(ax, {char(label)}));
    end
end
