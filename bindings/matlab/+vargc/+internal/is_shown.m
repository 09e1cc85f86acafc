function yes = is_shown(identifier)
    % IS_SHOWN Whether a warning with this identifier would reach the user.
    setting = warning('query', identifier);
    yes = ~strcmp(setting.state, 'off');
end
