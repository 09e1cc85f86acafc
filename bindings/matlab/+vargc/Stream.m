classdef Stream < handle
    % STREAM A live signal, from vargc.var_stream or vargc.local_stream.
    %   Copies refer to the same stream, which is freed when the last is cleared.
    %   It survives "clear mex". One that was saved, or sent to a worker, is closed:
    %   using it raises vargc:closed_stream.
    %
    %   Properties:
    %     channels  how many it takes
    %     frames    the samples pushed so far, for vargc.var_stream
    %     gc        what the values average to, for vargc.local_stream
    %
    %   Example:
    %     stream = vargc.var_stream(3, 500);
    %     channels = stream.channels
    %
    %   See also vargc.stream_push, vargc.stream_model, vargc.stream_reset.

    properties (SetAccess = private)
        channels = []
        gc = []
    end

    properties (Dependent, SetAccess = private)
        frames
    end

    properties (Hidden, Transient, SetAccess = private)
        id = []
    end

    methods

        function stream = Stream(varargin)
            varargin(end + 1:3) = {[]};
            [stream.id, stream.channels, stream.gc] = varargin{:};
        end

        function delete(stream)
            if ~isempty(stream.id)
                vargc_mex('stream_close', stream.id);
            end
        end

        function frames = get.frames(stream)
            frames = vargc_mex('stream_push', 'stream', 'frames', stream.id);
        end

    end
end
