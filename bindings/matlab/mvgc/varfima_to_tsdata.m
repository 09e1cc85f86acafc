function varargout = varfima_to_tsdata(varargin)
    % VARFIMA_TO_TSDATA  Not in the drop-in. It runs MVGC's own if that is further down the path.
    instead = 'simulate a VAR or a state-space model';
    [varargout{1:nargout}] = absent(mfilename(), instead, varargin{:});
end
