function [density, freqs] = pwelch(x, varargin)
    % What MATLAB documents for its pwelch, for running MVGC on Octave.
    [density, freqs] = cpsd(x, x, varargin{:});
    density = real(density);
end
