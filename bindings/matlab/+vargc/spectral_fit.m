function model = spectral_fit(x, varargin)
    % SPECTRAL_FIT A non-parametric model of a recording.
    %   MODEL = vargc.spectral_fit(X) is vargc.spectral_model of its multitaper cross-spectrum.
    %   MODEL = vargc.spectral_fit(X, 'welch') uses Welch's.
    %
    %   Options: as for vargc.series_cross_spectrum. Reference: Dhamala et al. (2008).
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 256, 100, 'seed', 1);
    %     vargc.plot_spectra(vargc.spectral_fit(x), 'measure', 'gc');
    %
    %   See also vargc.spectral_model, vargc.var_fit, vargc.ss_fit.
    model = vargc_mex('spectral_fit', 'x estimator?', '', x, varargin{:});
end
