function [values, freqs, flags] = granger_spectrum(model, varargin)
    % GRANGER_SPECTRUM Any measure of a model at given frequencies.
    %   [F, FREQS, FLAGS] = vargc.granger_spectrum(MODEL, FREQS) is target x source x frequency.
    %   FREQS are in the unit of the model's fs, in any order; by default, 257 from 0 to fs / 2.
    %
    %   The spectrum of a Granger measure averages to its value in time, except for the pairs
    %   that are true in FLAGS, target x source; those also raise the warning vargc:spectrum_mean.
    %   'measure' takes the Granger measures, the PDC family, coherence and 'power', which is
    %   channels x 1 x frequency.
    %
    %   Options: those of a measure, in vargc.options.
    %   References: Geweke (1982, 1984); Erla et al. (2009); Nuzzi et al. (2020, 2021).
    %
    %   Example:
    %     [igc, freqs] = vargc.granger_spectrum(vargc.var_example(), 'measure', 'igc');
    %     [~, peak] = max(igc(2, 1, :));
    %     resp_drives_sap_at = freqs(peak)
    %
    %   See also vargc.granger, vargc.granger_bands, vargc.plot_spectra.
    [values, freqs, flags] = vargc_mex('granger_spectrum', 'model freqs?', 'values freqs flags', model, varargin{:});
    if isempty(flags)
        flags = false(size(values, 1), size(values, 2));
    end
end
