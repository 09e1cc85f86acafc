function sgtitlex(heading)
    % SGTITLEX  Put a title over all panels of the current figure, or without sgtitle, in its name.
    %
    %   Example:
    %     sgtitlex('Granger causality');
    if exist('sgtitle', 'file')
        sgtitle(heading);
    else
        set(gcf(), 'Name', strjoin(library('internal.plain_text', gcf(), cellstr(heading)), ' '));
    end
end
