function vargc_mvgc_warnings(how)
    % VARGC_MVGC_WARNINGS  Choose how often the drop-in warns.
    %   vargc_mvgc_warnings('all') shows every warning. vargc_mvgc_warnings('once'), the default,
    %   shows the next of each kind and no more. The choice is kept in the environment variable
    %   VARGC_MVGC_WARNINGS, and outlasts "clear all".
    %
    %   Example:
    %     vargc_mvgc_warnings('once');
    require(nargin == 1 && any(strcmpi(how, {'all', 'once'})), 'the choice must be ''all'' or ''once''');
    setenv('VARGC_MVGC_WARNINGS', lower(char(how)));
    library('internal.warn');
end
