function stream = local_stream(model, varargin)
    % LOCAL_STREAM Local GC of a live signal under a fixed model.
    %   STREAM = vargc.local_stream(MODEL, 'from', SOURCES, 'to', TARGETS) gives, block by block,
    %   what vargc.granger_local gives on the whole record. Samples are centred on the model's
    %   mean. STREAM.gc is what the values average to under MODEL.
    %
    %   Options: from, to, given, history, scale and gaps, in vargc.options.
    %
    %   Example:
    %     model = vargc.var_example();
    %     stream = vargc.local_stream(model, 'from', 'RESP', 'to', 'RR');
    %     local = vargc.stream_push(stream, vargc.var_simulate(model, 8, 'seed', 1))
    %
    %   See also vargc.stream_push, vargc.stream_reset, vargc.granger_local.
    [id, gc] = vargc_mex('local_stream', 'model', 'stream gc', model, varargin{:});
    stream = vargc.Stream(id, size(model.covariance, 1), gc);
end
