function varargout = var_predict(varargin)
    % VAR_PREDICT  Not in the drop-in. It runs MVGC's own if that is further down the path.
    instead = 'use vargc.var_fitted';
    [varargout{1:nargout}] = absent(mfilename(), instead, varargin{:});
end
