function state = warn_supp(varargin)
    % WARN_SUPP  Hide one warning, by default all, until warn_test.
    %
    %   Example:
    %     state = warn_supp('MATLAB:singularMatrix');
    %     warn_test(state);
    state = warning('off', with_defaults(varargin, 'all'));
    lastwarn('');
end
