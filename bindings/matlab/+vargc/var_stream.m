function stream = var_stream(channels, window, varargin)
    % VAR_STREAM Hold the latest samples of a live signal, to fit at any time.
    %   STREAM = vargc.var_stream(CHANNELS, WINDOW) remembers the last WINDOW samples of this
    %   many CHANNELS. STREAM.frames counts the samples pushed so far. A stream lasts until
    %   its last copy is cleared; it cannot be saved or sent to a worker.
    %
    %   Options: those of samples and of a fit, in vargc.options.
    %
    %   Example:
    %     stream = vargc.var_stream(3, 400, 'order', 2);
    %     x = vargc.var_simulate(vargc.var_example(), 1000, 'seed', 1);
    %     for first = 1:100:1000
    %         vargc.stream_push(stream, x(:, first:first + 99));
    %     end
    %     gc = vargc.granger(vargc.stream_model(stream))
    %
    %   See also vargc.stream_push, vargc.stream_model, vargc.local_stream.
    id = vargc_mex('var_stream', 'channels window', 'stream', channels, window, varargin{:});
    if ~isnumeric(channels)
        channels = numel(cellstr(channels));
    end
    stream = vargc.Stream(id, double(channels));
end
