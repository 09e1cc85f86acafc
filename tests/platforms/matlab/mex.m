classdef mex
    % MEX Stands in for MATLAB's mex, through mex.sh. It is a class so as to be both a command and a namespace.
    methods

        function self = mex(varargin)
            script = [mfilename('fullpath'), '.sh'];
            vargc.internal.run_command(pwd(), [{'bash', script, mexext()}, varargin]);
        end

    end
    methods (Static)

        function selected = getCompilerConfigurations(~, ~)
            selected = struct('ShortName', getenv('MEX_COMPILER_SHOWN'));
            selected = selected(~isempty(selected.ShortName));
        end

    end
end
