function plot_svc(correlations, criterion, chosen, most, varargin)
    % PLOT_SVC  Draw the canonical correlations and the criterion of tsdata_to_ssmo.
    %   A last argument is the number of the figure, or 0 or text for a new one.
    %
    %   Example:
    %     plot_svc([0.9; 0.5; 0.1], [0.8; 0.2; 0.3], 2, 3);
    open_figure(with_defaults(varargin, 0));
    curves = {criterion, 'criterion'; correlations, 'canonical correlation'};
    for panel = 1:2
        subplot(2, 1, panel);
        plot(curves{panel, 1}, 'o-');
        xlim([0, most + 1]);
        line([chosen, chosen], ylim(), 'Color', 'k', 'LineStyle', '--');
        ylabel(curves{panel, 2});
    end
    xlabel('states');
end
