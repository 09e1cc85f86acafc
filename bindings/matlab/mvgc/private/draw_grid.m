function draw_grid(x, curves, which_panels, range, names, label)
    % Draws [target, source, x, set] with a panel for each pair. which_panels is 'own' for only the
    % diagonal, 'others' for the rest, on one scale, or 'all'.
    if is_failure(curves)
        return
    end
    n = size(curves, 1);
    [sources, targets] = find(strcmp(which_panels, 'all') | (eye(n) == strcmp(which_panels, 'own')));
    panels = zeros(size(targets));
    for k = 1:numel(targets)
        if strcmp(which_panels, 'own')
            panels(k) = subplot(n, 1, k);
        else
            panels(k) = subplot(n, n, (targets(k) - 1) * n + sources(k));
        end
        draw_curves(x, reshape(curves(targets(k), sources(k), :, :), numel(x), []), range, names);
        names = {};
        if strcmp(which_panels, 'own')
            ylabel(sprintf('channel %d', k));
        else
            ylabel(sprintf('%d to %d', sources(k), targets(k)));
        end
        if targets(k) == n
            xlabel(label);
        end
    end
    if strcmp(which_panels, 'others') && n > 1
        limits = cell2mat(get(panels, 'YLim'));
        set(panels, 'YLim', [min(limits(:, 1)), max(limits(:, 2))]);
    end
end
