function result = spread(name, signature, varargin)
    % SPREAD Run an analysis that can be shared out: in this process, or with the option workers over parfor.
    place = find(strcmpi(varargin(1:end - 1), 'workers'), 1, 'last');
    workers = varargin(place + 1);
    varargin([place, place + 1]) = [];
    if isempty(workers) || isempty(workers{1})
        result = vargc_mex(name, signature, '', varargin{:});
        return
    end
    count = workers{1};
    if ~(isnumeric(count) && isscalar(count) && isreal(count) && count >= 1 && mod(count, 1) == 0)
        error('vargc:invalid_argument', 'workers must be a whole number from 1');
    end
    % Each worker would draw a seed of its own. This is the one that a single call would draw.
    settings = [varargin, {'default_seed', rand()}];
    shares = cell(1, count);
    parfor share = 1:count
        shares{share} = vargc_mex(name, signature, '', settings{:}, 'share', [share, count], 'threads', 1, ...
                                  'progress', false); %#ok<PFBNS>
    end
    result = vargc_mex(name, signature, '', settings{:}, 'shares', shares);
end
