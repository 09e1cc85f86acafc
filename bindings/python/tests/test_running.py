import _thread
import inspect
import multiprocessing
import threading
from concurrent.futures import ProcessPoolExecutor

import pandas as pd
import pytest
import vargc
import xarray as xr
from distributed import Client, LocalCluster

# It would run for hours.
LONG = {"order": 2, "replicates": 10**7}


def test_ctrl_c_stops_the_work_and_the_session_goes_on(beats):
    threads = threading.active_count()
    # The timer's thread can run only if the library has let go of the GIL.
    timer = threading.Timer(0.5, _thread.interrupt_main)
    timer.start()
    with pytest.raises(KeyboardInterrupt):
        vargc.granger_surrogate(beats, **LONG)
    timer.join()
    assert threading.active_count() == threads
    assert vargc.var_fit(beats, 2).observations == 398


def test_progress_comes_on_the_callers_thread_and_can_stop_the_work(beats):
    def stop(fraction):
        assert threading.current_thread() is threading.main_thread()
        raise LookupError(fraction)

    with pytest.raises(LookupError):
        vargc.granger_surrogate(beats, progress=stop, **LONG)


def check_same_results(executor, beats):
    options = {"order": 2, "replicates": 41, "seed": 2**63 + 5, "bands": ["LF"], "keep_draws": True}
    for analysis in (vargc.granger_surrogate, vargc.granger_bootstrap):
        spread, alone = analysis(beats, executor=executor, tasks=3, **options), analysis(beats, **options)
        xr.testing.assert_identical(spread, alone)
    recordings = {"a": beats, "flat": 0 * beats, "b": beats[:300], "text": "none"}
    with pytest.warns(vargc.errors.FindingsWarning):
        spread, alone = (
            vargc.granger_study(recordings, ["gc", "igc"], ["LF"], order=2, **own)
            for own in ({"executor": executor, "tasks": 3}, {})
        )
    pd.testing.assert_frame_equal(spread.table, alone.table, check_exact=True)
    pd.testing.assert_frame_equal(spread.quality, alone.quality, check_exact=True)
    assert (alone.quality.failure != "").tolist() == [False, True, False, True]


def test_processes_give_the_results_of_one(beats):
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as executor:
        check_same_results(executor, beats)


def test_a_dask_cluster_gives_the_results_of_one_process(beats):
    local = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    }
    with LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster, Client(cluster) as client:
        check_same_results(client.get_executor(), beats)


def test_the_package_has_each_function_of_the_r_package(root):
    lines = (root / "bindings" / "r" / "NAMESPACE").read_text().splitlines()
    exported = {line[7:-1].removeprefix("vargc_") for line in lines if line.startswith("export(")}
    assert len(exported) > 60
    # The function plot draws tracks.
    assert exported - set(vargc.__all__) <= {"plot_track"}
    assert list(inspect.signature(vargc.granger_test).parameters)[:4] == ["x", "measure", "from_", "to"]
