function varargout = tsdata_to_var_vlt(varargin)
    % TSDATA_TO_VAR_VLT  Not in the drop-in. It runs MVGC's own if that is further down the path.
    instead = 'give vargc.var_fit a cell array of trials';
    [varargout{1:nargout}] = absent(mfilename(), instead, varargin{:});
end
