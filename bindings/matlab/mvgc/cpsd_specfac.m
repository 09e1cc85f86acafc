function varargout = cpsd_specfac(varargin)
    % CPSD_SPECFAC  Not in the drop-in. It runs MVGC's own if that is further down the path.
    instead = 'use cpsd_to_var';
    [varargout{1:nargout}] = absent(mfilename(), instead, varargin{:});
end
