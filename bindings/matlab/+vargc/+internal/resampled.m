function [result, draws] = resampled(name, x, varargin)
    % RESAMPLED A test or an interval from replicates, which come as the second output, or alone with draws_only.
    is_on = @(option) any(cellfun(@(value) isequal(value, 1), varargin([false, strcmpi(varargin(1:end - 1), option)])));
    wants_draws = nargout > 1 || is_on('draws_only') || is_on('keep_draws');
    brought = varargin([false, strcmpi(varargin(1:end - 1), 'draws')]);
    if wants_draws && ~all(cellfun(@isempty, brought))
        error('vargc:invalid_argument', 'the option draws takes the place of drawing; ask for the result alone');
    elseif nargout > 1 && is_on('draws_only')
        error('vargc:invalid_argument', 'with draws_only, the draws are the only output');
    end
    keeping = repmat({'keep_draws', true}, 1, nargout > 1);
    result = vargc.internal.spread(name, 'x', x, varargin{:}, keeping{:});
    if is_on('draws_only')
        result = result.draws;
    elseif ~isfield(result, 'seed')
        result.seed = [];
    elseif nargout > 1
        draws = result.draws;
        if ~is_on('keep_draws')
            result = rmfield(result, 'draws');
        end
    end
end
