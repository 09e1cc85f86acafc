function [number, abi] = version()
    % VERSION The version of the library.
    %   [NUMBER, ABI] = vargc.version() gives text such as '0.1.0', and the version of the C ABI.
    %
    %   Example:
    %     number = vargc.version()
    number = vargc_mex('describe', 'version');
    abi = vargc_mex('abi_version');
end
