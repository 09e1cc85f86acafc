function failed = run_mvgc_tests()
    % Runs every test of the drop-in, and gives how many failed. The toolbox must be on the path.
    addpath(fullfile(fileparts(mfilename('fullpath')), '..', '..', 'mvgc'));
    set(0, 'DefaultFigureVisible', 'off');
    tests = [test_figures(); test_conventions(); test_failures(); test_resampling(); test_folder(); ...
             test_scripts(); test_drawing(); test_releases(); test_findings()];
    [passed, failed] = deal(0);
    for k = 1:size(tests, 1)
        [name, test] = tests{k, :};
        rng(1);
        vargc_mvgc_release(1);
        vargc_mvgc_warnings('once');
        try
            test();
            passed = passed + 1;
        catch failure
            if strcmp(failure.identifier, 'test:skip')
                fprintf('SKIPPED %s: %s\n', name, failure.message);
            else
                failed = failed + 1;
                places = arrayfun(@(at) sprintf('  %s:%d\n', at.name, at.line), failure.stack, 'UniformOutput', false);
                fprintf('FAILED %s: %s\n%s', name, failure.message, [places{:}]);
            end
        end
    end
    fprintf('%d passed, %d failed\n', passed, failed);
end
