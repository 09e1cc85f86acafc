function varargout = gc_multitrial_permtest(varargin)
    % GC_MULTITRIAL_PERMTEST  Not in the drop-in. It runs MVGC's own if that is further down the path.
    instead = 'use vargc.granger_compare';
    [varargout{1:nargout}] = absent(mfilename(), instead, varargin{:});
end
