function tests = test_guide()
    % TEST_GUIDE The scripts of the guide print the figures of its sentences, which come from R.
    tests = localfunctions();
end

function printed = run_script(name, recording)
    check.recording(recording);
    hide = check.hidden_figures(); %#ok<NASGU>
    script = fileread(check.repository('examples', 'matlab', [name, '.m']));
    previous = cd(check.repository('..', 'shared', 'data'));
    go_back = onCleanup(@() cd(previous));
    printed = output_of(script);
end

function printed = output_of(script_text)
    printed = evalc(script_text);
end

function both_say(page, printed, phrases)
    guide = regexprep(fileread(check.repository('docs', 'guide', page)), '[\s>]+', ' ');
    for phrase = phrases
        said = regexp(printed, phrase{1}, 'match', 'once');
        assert(~isempty(said), 'the script prints nothing like "%s"', phrase{1});
        assert(~isempty(strfind(guide, said)), 'the guide does not say "%s"', said);
    end
end

function test_guide_to_heartbeats()
    printed = run_script('guide_heartbeats', 'cves/record3.csv');
    both_say('heartbeats.md', printed, {'RR was \S+ and the link was significant in \d+ records', 'gain was \S+ ms'});
end

function test_guide_to_eeg()
    printed = run_script('guide_eeg', 'eeg/eyes_closed.csv');
    both_say('resting-eeg.md', printed, ...
             {'order \d+,', '(?<=electrodes )was \S+ \(', '(?<=\()p = [^)]+', 'value was [^)]+'});
end
