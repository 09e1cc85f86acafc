function values = band_integral(spectra, low, high)
    % For [entry, frequency] spectra on an even grid from 0 to 1, the integral from low to high.
    if isreal(spectra)
        values = library('sampled_band', spectra, [low high], linspace(0, 1, size(spectra, 2)), 'summary', 'integral');
        values = values(:);
    else
        values = complex(band_integral(real(spectra), low, high), band_integral(imag(spectra), low, high));
    end
end
