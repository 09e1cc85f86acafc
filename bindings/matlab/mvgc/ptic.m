function ptic(varargin)
    % PTIC  Print a message, as a format of fprintf, and start the timer that ptoc reads.
    %
    %   Example:
    %     ptic('fitting... ');
    fprintf(with_defaults(varargin, 'timer: '));
    tic();
end
