function varargout = tsdata_to_pacf(varargin)
    % TSDATA_TO_PACF  Not in the drop-in. It runs MVGC's own if that is further down the path.
    instead = 'use tsdata_to_varll';
    [varargout{1:nargout}] = absent(mfilename(), instead, varargin{:});
end
