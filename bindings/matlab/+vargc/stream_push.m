function varargout = stream_push(stream, block)
    % STREAM_PUSH Give a stream the next samples.
    %   vargc.stream_push(STREAM, BLOCK) takes BLOCK as channels x time. After an error, none of it was taken.
    %   L = vargc.stream_push(STREAM, BLOCK) gives a row of local GC for a stream from
    %   vargc.local_stream, with NaN until it has seen p samples.
    %
    %   Example:
    %     stream = vargc.var_stream(3, 500);
    %     vargc.stream_push(stream, vargc.var_simulate(vargc.var_example(), 64, 'seed', 1));
    %     frames = stream.frames
    %
    %   See also vargc.var_stream, vargc.local_stream.
    values = vargc_mex('stream_push', 'stream x', 'values', vargc.internal.stream_id(stream), block);
    if nargout > 0 || ~isempty(values)
        varargout{1} = reshape(values, 1, []);
    end
end
