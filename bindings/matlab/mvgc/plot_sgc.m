function plot_sgc(P, freqs, varargin)
    % PLOT_SGC  Draw spectra [target, source, frequency] in a grid, or a cell array of them together.
    %   plot_sgc(P, freqs, heading, logarithmic, plotm, size, marks) may put frequency on a log
    %   scale, and draws a line at each frequency in marks. plotm is the number of the figure, or 0
    %   or text for a new one. size is ignored.
    %
    %   Example:
    %     plot_sgc(var_to_spwcgc([0.5 0; 0.4 0.3], eye(2), 64), sfreqs(64, 200));
    [heading, logarithmic, plotm, ~, marks] = with_defaults(varargin, '', false, 0, [], []);
    if iscell(P)
        P = cat(4, P{:});
    end
    open_figure(plotm);
    shown = freqs > 0 | ~logarithmic;
    draw_grid(freqs(shown), P(:, :, shown, :), 'others', [], {}, 'frequency');
    for panel = findobj(gcf(), 'Type', 'axes')'
        if logarithmic
            set(panel, 'XScale', 'log');
        end
        for mark = marks(:)'
            line([mark, mark], get(panel, 'YLim'), 'Parent', panel, 'Color', [0.6 0.6 0.6]);
        end
    end
    sgtitlex(heading);
end
