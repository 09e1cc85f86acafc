function [fres, ierr, frpow2] = ss2fres(A, C, K, V, varargin)
    % SS2FRES  A frequency resolution that is fine enough for a state-space model.
    %   [fres, ierr, frpow2] = ss2fres(A, C, K, V, fastm, siparms) is as var2fres.
    %
    %   Example:
    %     fres = ss2fres(0.9, 1, 0.2, 1);
    [fres, ierr, frpow2] = sufficient_resolution(@() as_state_space(A, C, K, V), nargout > 1, varargin{:});
end
