function open_figure(plotm)
    % Clears the figure of that number. 0, nothing, or the name of a Gnuplot terminal opens a new one.
    if isnumeric(plotm) && ~isempty(plotm) && plotm > 0
        figure(plotm);
        clf();
    else
        figure();
    end
end
