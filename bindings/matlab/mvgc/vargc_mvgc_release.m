function [release, assumed, name] = vargc_mvgc_release(choice)
    % VARGC_MVGC_RELEASE  Which MVGC the drop-in follows where the arguments do not tell.
    %   vargc_mvgc_release(1) chooses MVGC 1.3, and vargc_mvgc_release(2) MVGC2.
    %   vargc_mvgc_release('1.0'), as text, chooses MVGC 1.0 as it was published, whose LWR fit
    %   differs, and vargc_mvgc_release(2021) MVGC2 as it was until October 2021. The choice
    %   outlasts "clear all".
    %
    %   vargc_mvgc_release('auto') goes back to the default. The drop-in then goes by the calls in
    %   the running script, and by a real MVGC on the path. If they do not tell, it follows MVGC 1.3.
    %
    %   [release, assumed, name] = vargc_mvgc_release() gives the one in force as 1 or 2, whether
    %   that number is only assumed, and its name: '1.0', '1.3', '2021' or '2'. The choice is kept
    %   in the environment variable VARGC_MVGC_RELEASE.
    %
    %   Example:
    %     vargc_mvgc_release(2);
    if nargin > 0
        if isnumeric(choice)
            choice = num2str(choice);
        end
        require(any(strcmpi(choice, {'1.0', '1', '1.3', '2', '2021', 'auto'})), ...
                'the release must be ''1.0'', 2021, 1, 2 or ''auto''');
        setenv('VARGC_MVGC_RELEASE', lower(char(choice)));
        setenv('VARGC_MVGC_EVIDENCE', '');
    end
    names = possible_releases();
    name = names{1};
    release = str2double(name(1));
    assumed = ~all(strncmp(names, name, 1));
end
