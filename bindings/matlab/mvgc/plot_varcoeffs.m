function plot_varcoeffs(A)
    % PLOT_VARCOEFFS  Draw VAR coefficients against the lag, in a grid in the current figure.
    %
    %   Example:
    %     plot_varcoeffs(var_rand(2, 4, 0.9));
    draw_grid(1:size(A, 3), A, 'all', [], {}, 'lag');
end
