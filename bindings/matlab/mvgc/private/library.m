function varargout = library(name, varargin)
    % Calls a function of the vargc package. A script adds only this folder to the path, as it did MVGC's.
    find_toolbox();
    [varargout{1:nargout}] = feval(['vargc.', name], varargin{:});
end
