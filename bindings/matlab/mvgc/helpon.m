function helpon(varargin)
    % HELPON  Show the help of a routine, or by default list the drop-in's routines.
    %
    %   Example:
    %     helpon('sfreqs');
    help(with_defaults(varargin, fullfile(drop_in_folder(), 'Contents.m')));
end
