function colour = shade(ax, strength)
    % SHADE A colour between the background of axes (0) and their ink (1), in a light or a dark theme.
    background = get(ax, 'Color');
    if ~isnumeric(background)
        background = get(ancestor(ax, 'figure'), 'Color');
    end
    if ~isnumeric(background)
        background = [1, 1, 1];
    end
    ink = double(mean(background) < 0.5);
    colour = background + strength * (ink - background);
end
