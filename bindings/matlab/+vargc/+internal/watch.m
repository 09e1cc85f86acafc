function watch(job, progress)
    % WATCH Drive a long job of the gateway, and show its progress or hand it to the user's function.
    %   The job runs only while the guard below exists. Whatever ends this function, be it an
    %   error or Ctrl-C, the job is cancelled and joined before the host unwinds the gateway.
    guard = onCleanup(@() vargc_mex('job_stop', job)); %#ok<NASGU>
    seconds_before_showing = 2;
    started = tic();
    line_end = [];
    fraction = vargc_mex('job_next', job);
    while ~isempty(fraction)
        if isempty(progress) && toc(started) >= seconds_before_showing
            progress = vargc.internal.is_interactive();
        end
        if isa(progress, 'function_handle')
            if says_stop(progress, fraction)
                error('vargc:cancelled', 'cancelled by the progress callback');
            end
        elseif progress
            if isempty(line_end)
                fprintf('vargc:     ');
                line_end = onCleanup(@() fprintf('\n'));
            end
            show(fraction);
        end
        let_the_host_breathe();
        fraction = vargc_mex('job_next', job);
    end
    if ~isempty(line_end)
        show(1);
    end
end

function show(fraction)
    % MATLAB's command window knows backspace, but not carriage return.
    fprintf('\b\b\b\b%3d%%', floor(100 * fraction));
end

function let_the_host_breathe()
    if vargc.internal.is_octave()
        fflush(stdout);
    else
        drawnow('limitrate');
    end
end

function stop = says_stop(callback, fraction)
    % A callback need not return anything, and only ans can take a value that may not come.
    ans = []; %#ok<NOANS>
    callback(fraction);
    stop = islogical(ans) && isequal(ans, false); %#ok<NOANS>
end
