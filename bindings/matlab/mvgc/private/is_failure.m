function yes = is_failure(varargin)
    % Whether any argument is what a failed routine returns: empty, or nothing but NaN.
    yes = false;
    for k = 1:nargin
        value = varargin{k};
        is_blank = size(value, 1) == 0 && size(value, 2) == 0;
        yes = yes || is_blank || (isnumeric(value) && ~isempty(value) && all(isnan(value(:))));
    end
end
