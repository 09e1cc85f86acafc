function model = spectral_model(cross_spectrum, varargin)
    % SPECTRAL_MODEL A non-parametric model from a given cross-spectrum.
    %   MODEL = vargc.spectral_model(S, FREQS, 'fs', FS) takes S as channel x channel x frequency,
    %   at evenly spaced FREQS from 0 to FS / 2; a part of that range is refused. MODEL is a plain
    %   struct with the fields cross_spectrum and freqs, and the labels of vargc.var_fit.
    %   The result of vargc.series_cross_spectrum may stand for S and FREQS, and brings its fs and names.
    %
    %   Each measure factorises S by Wilson's method. It raises vargc:no_convergence if that
    %   fails, and warns with vargc:coarse_grid if FREQS are too few for the spectrum.
    %
    %   Options: those of vargc.var_model. Reference: Dhamala et al. (2008).
    %
    %   Entry (i, j) is the mean of X_i conj(X_j), as in MVGC and FieldTrip. SciPy's csd(x_i, x_j) gives the
    %   conjugate, which reverses every link, so conjugate it first. Check any other tool on a known delay.
    %
    %   Example:
    %     [spectrum, freqs] = vargc.var_cross_spectrum(vargc.var_example(), linspace(0, 0.5, 513));
    %     gc = vargc.granger(vargc.spectral_model(spectrum, freqs))
    %
    %   See also vargc.spectral_fit, vargc.series_cross_spectrum.
    spectrum = {cross_spectrum};
    if isscalar(cross_spectrum) && all(isfield(cross_spectrum, {'cross_spectrum', 'freqs', 'fs', 'names'}))
        result = cross_spectrum;
        spectrum = {result.cross_spectrum, result.freqs, 'fs', result.fs, 'names', result.names};
    end
    model = vargc_mex('spectral_model', 'cross_spectrum freqs', '', spectrum{:}, varargin{:});
end
