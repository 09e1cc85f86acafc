function plot_spw(P, varargin)
    % PLOT_SPW  Draw spectra [target, source, frequency] in a grid, in the current figure.
    %   plot_spw(P, fs, range) takes the sampling rate, and the frequencies to show.
    %
    %   Example:
    %     plot_spw(var_to_spwcgc([0.5 0; 0.4 0.3], eye(2), 64), 200);
    [fs, range] = with_defaults(varargin, [], []);
    draw_grid(sfreqs(max(size(P, 3) - 1, 1), fs), P, 'others', range, {}, 'frequency');
end
