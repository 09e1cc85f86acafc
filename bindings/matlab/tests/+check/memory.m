function kilobytes = memory(field)
    % MEMORY What Linux reports of this process: VmRSS is its memory now, VmHWM its peak, and Threads a count.
    if ~isfile('/proc/self/status')
        error('check:skip', 'this system does not report its memory in /proc');
    end
    kilobytes = str2double(regexp(fileread('/proc/self/status'), [field, ':\s*(\d+)'], 'tokens', 'once'));
end
