function condition = warn_if(condition, text, varargin)
    % WARN_IF  Print a warning if a condition holds, and pass the condition on.
    %   warn_if(condition, text, place) names the place, by default the calling function.
    %
    %   Example:
    %     failed = warn_if(1 > 2, 'arithmetic has failed');
    if condition
        fprintf(2, 'WARNING in ''%s'': %s\n', with_defaults(varargin, caller_name()), text);
    end
end
