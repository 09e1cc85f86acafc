function varargout = absent(name, instead, varargin)
    % Stands for a routine that the drop-in lacks. A real MVGC further down the path supplies it.
    refuse = @() error('vargc:mvgc:absent', ['the drop-in for MVGC does not have %s; %s, or put MVGC on the path ', ...
                                             'behind it, with addpath(genpath(folder), ''-end'')'], name, instead);
    [varargout{1:nargout}] = run_hidden(name, refuse, varargin{:});
end
