function model = stream_model(stream, varargin)
    % STREAM_MODEL Fit the current window of a stream.
    %   MODEL = vargc.stream_model(STREAM) is exactly vargc.var_fit of the window, or of all
    %   samples so far if the window is not yet full.
    %
    %   Options: threads, in vargc.options.
    %
    %   Example:
    %     stream = vargc.var_stream(3, 200, 'order', 2);
    %     vargc.stream_push(stream, vargc.var_simulate(vargc.var_example(), 300, 'seed', 1));
    %     model = vargc.stream_model(stream)
    %
    %   See also vargc.var_stream, vargc.stream_push.
    model = vargc_mex('stream_model', 'stream', '', vargc.internal.stream_id(stream), varargin{:});
end
