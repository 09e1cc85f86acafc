function [warned, text, identifier] = warn_test(state, varargin)
    % WARN_TEST  End warn_supp, and report a warning that it hid.
    %   [warned, text, identifier] = warn_test(state, message, place, show_identifier) prints
    %   message, by default the warning's own, unless message is false. Octave keeps no record of a
    %   hidden warning.
    %
    %   Example:
    %     warned = warn_test(warn_supp('MATLAB:singularMatrix'), false);
    [text, identifier] = lastwarn();
    warning(state);
    [message, place, show_identifier] = with_defaults(varargin, text, caller_name(), false);
    warned = ~isempty(text);
    if warned && ~islogical(message)
        if show_identifier
            message = sprintf('%s (%s)', message, identifier);
        end
        warn_if(true, message, place);
    end
end
