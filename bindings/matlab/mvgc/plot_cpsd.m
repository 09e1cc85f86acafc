function plot_cpsd(S, varargin)
    % PLOT_CPSD  Draw cross-spectra [channel, channel, frequency, set] in the current figure.
    %   plot_cpsd(S, names, fs, range, only_power) takes a name for each set, the sampling rate and
    %   the frequencies to show. It draws only the power spectra, unless only_power is false.
    %
    %   Example:
    %     plot_cpsd(var_to_cpsd([0.5 0; 0.4 0.3], eye(2), 64), {'model'}, 200);
    [names, fs, range, only_power] = with_defaults(varargin, {}, [], [], true);
    panels = {'all', 'own'};
    draw_grid(sfreqs(max(size(S, 3) - 1, 1), fs), abs(S), panels{1 + logical(only_power)}, range, ...
              set_names(names, size(S, 4)), 'frequency');
end
