function set_globals()
    % MVGC's global variables. The flags say that its compiled helpers are absent.
    %#ok<*GVMIS>
    global mvgc_root mvgc_version mvgc2_root mvgc2_initialised
    global have_genvar_mex have_arfilter_mex have_findin_mex have_mvfilter_mex have_dlyap
    names = possible_releases();
    name = strrep(names{1}, '2021', '2');
    [mvgc_root, mvgc2_root] = deal(drop_in_folder());
    numbers = [sscanf(name, '%d.%d'); 0];
    mvgc_version = struct('major', numbers(1), 'minor', numbers(2));
    mvgc2_initialised = true;
    [have_genvar_mex, have_arfilter_mex, have_findin_mex, have_mvfilter_mex, have_dlyap] = deal(false);
end
