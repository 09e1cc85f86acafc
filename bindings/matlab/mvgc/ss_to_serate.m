function varargout = ss_to_serate(varargin)
    % SS_TO_SERATE  Not in the drop-in. It runs MVGC's own if that is further down the path.
    instead = 'take the entropy rate from logdet of the covariance V or of the spectrum';
    [varargout{1:nargout}] = absent(mfilename(), instead, varargin{:});
end
