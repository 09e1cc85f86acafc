function varargout = mvgc_makemex(varargin)
    % MVGC_MAKEMEX  Not in the drop-in. It runs MVGC's own if that is further down the path.
    instead = 'leave the call out, since vargc_build compiles all that is needed';
    [varargout{1:nargout}] = absent(mfilename(), instead, varargin{:});
end
