function [fres, ierr, frpow2] = var2fres(A, varargin)
    % VAR2FRES  A frequency resolution that is fine enough to integrate a model's spectra.
    %   [fres, ierr, frpow2] = var2fres(A, V, fastm, siparms) gives the least fres = 2^frpow2 at
    %   which the mean log determinant of the spectrum is within siparms(1) of that of V; ierr is
    %   the difference. frpow2 lies from siparms(2) to siparms(3); the default is [1e-12 6 14]. With
    %   fastm true, fres follows from the spectral radius instead.
    %
    %   Example:
    %     fres = var2fres([0.5 0; 0.4 0.3], eye(2));
    V = with_defaults(varargin(1:min(1, end)), []);
    [fres, ierr, frpow2] = sufficient_resolution(@() as_model(A, V), nargout > 1, varargin{2:end});
end
