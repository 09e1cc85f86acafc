function names = releases_in_text(text)
    % The releases of MVGC that have every call in this code, the likeliest first. All, if none has.
    persistent texts answers
    known = find(strcmp(text, texts), 1);
    if ~isempty(known)
        names = answers{known};
        return
    end
    every = {'1.3', '2', '1.0', '2021'};
    names = every;
    code = without_comments(text);
    for mark = marks()'
        if ~isempty(regexp(code, ['(?<![\w.])(?:', mark{1}, ')'], 'once'))
            names = names(ismember(names, mark{2}));
        end
    end
    if isempty(names)
        names = every;
    end
    % Every fit asks, mostly about the same few texts.
    texts = [{text}, texts(1:min(end, 15))];
    answers = [{names}, answers(1:min(end, 15))];
end

function table = marks()
    % Each row: a call, and the releases that have it. Other toolboxes have none of these names.
    call = '\s*\(';
    inside = '\s*\([^;\n]*';
    table = {['(tsdata_to_(varmo|ssmo|ss)|var_to_ss|ss_info|ss_to_\w+gc|var2fres|cov_to_\w+mii?)', call], {'2', '2021'}
             ['var_to_\w+_tstat', call, '|mvgc_(pval|cval)', call, '[\w.]+\s*,\s*''(F|LR)'''], {'2'}
             ['tsdata_to_sssvc', call, '|mvgc_startup\s*[;(''\n]'], {'2021'}
             ['var_to_(pwcgc|mvgc)', inside, '''(single|dual|both)'''], {'2021'}
             both_tests_mark(), {'2021'}
             ['(tsdata_to_infocrit|var_specrad|smvgc_to_mvgc|plot_s?pw|GCCA_tsdata_to_\w+)', call], {'1.3', '1.0'}
             ['var_info', call, '\s*\w+\s*(,\s*(true|false)\s*)?\)'], {'1.0'}
             ['var_acinfo', call, '|var_to_(pwcgc|mvgc)', inside, ',\s*(tstat|''F''|''LR''|''chi2'')\s*\)'], {'1.3'}
             ['var_to_s?(pwcgc|mvgc)', call], {'1.3', '2', '2021'}};
end
