function texts = plain_text(ax, texts, are_ticks)
    % PLAIN_TEXT A cell array of text that shows as it is in axes whose interpreter is 'none'.
    %   Only Octave's gnuplot toolkit needs more. It pastes text between the quotes of a script,
    %   where quotes and backticks would be run as code, and it always reads markup in tick labels.
    if ~vargc.internal.is_octave() || ~strcmp(get(ancestor(ax, 'figure'), '__graphics_toolkit__'), 'gnuplot')
        return
    end
    for index = reshape(find(~cellfun(@isempty, texts)), 1, [])
        characters = num2cell(texts{index});
        for place = find(ismember(texts{index}, ['\"''`@_^{}&~$', char(1:31)]))
            code = sprintf('\\%04o', double(characters{place}));
            if nargin > 2 && are_ticks && any(characters{place} == '\@_^{}&~')
                code = ['\0134', code]; %#ok<AGROW>
            end
            characters{place} = code;
        end
        texts{index} = ['', characters{:}];
    end
end
