function varargout = tsdata_to_slgc(varargin)
    % TSDATA_TO_SLGC  Not in the drop-in. It runs MVGC's own if that is further down the path.
    instead = 'use vargc.var_masked_fit';
    [varargout{1:nargout}] = absent(mfilename(), instead, varargin{:});
end
