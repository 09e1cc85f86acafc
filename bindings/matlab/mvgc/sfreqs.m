function freqs = sfreqs(fres, varargin)
    % SFREQS  The frequencies of the spectral routines.
    %   freqs = sfreqs(fres, fs) is a column of fres + 1 even steps from 0 to fs / 2. Without the
    %   sampling rate fs, they run to pi. A fraction in fres is dropped.
    %
    %   Example:
    %     freqs = sfreqs(128, 160);
    freqs = NaN;
    if isempty(fres) || ~is_failure(fres)
        require(isnumeric(fres) && isscalar(fres) && fres >= 1 && isfinite(fres), ...
                'fres must be one number, at least 1');
        freqs = linspace(0, double(with_defaults(varargin, 2 * pi)) / 2, frequency_count(double(fres)))';
    end
end
