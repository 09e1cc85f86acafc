function stream_reset(stream)
    % STREAM_RESET Make a stream of local GC forget the past.
    %   vargc.stream_reset(STREAM) starts it afresh, as at the start of a trial.
    %
    %   Example:
    %     stream = vargc.local_stream(vargc.var_example(), 'from', 1, 'to', 3);
    %     vargc.stream_push(stream, ones(3, 10));
    %     vargc.stream_reset(stream);
    %
    %   See also vargc.local_stream.
    [~] = vargc_mex('stream_reset', 'stream', '', vargc.internal.stream_id(stream));
end
