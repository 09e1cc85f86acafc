"""One seeded sweep over the library's analyses, their options and their quick routes."""

import numpy as np
import pytest
import vargc
from vargc._arguments import as_arguments
from vargc._run import Job, described, input_types
from vargc._values import Array

RANDOM = np.random.default_rng(21)
NAMES = ["RESP", "SAP", "RR"]
# Trials with all that an option could act on: offsets, hum, and a spike.
PLAIN = [trial.values for trial in vargc.var_simulate(vargc.var_example(), 100, 4, seed=2)]
TRIALS = [
    trial + RANDOM.normal(size=3) + 3 * np.sin(2 * np.pi * 50 / 160 * np.arange(100) + phase)[:, None]
    for phase, trial in enumerate(PLAIN)
]
TRIALS[1][40, 2] += 60
MODEL = vargc.var_model(
    vargc.var_example().coefficients.values, vargc.var_example().covariance.values, fs=160
)

NEEDED = {
    "x": TRIALS,
    "y": TRIALS[::-1][:3],
    "model": MODEL,
    "recordings": [TRIALS, TRIALS[:3]],
    "bands": [(8, 30)],
    "groups": {"drive": [0, 1], "heart": [2]},
    "window": 80,
    "from": 0,
    "lags": 3,
    "samples": 20,
    "measure": "gain",
    "past": 3,
    "future": 3,
}
# What keeps each call short, or gives it something to do.
BASE = {"order": 2, "replicates": 19, "seed": 1, "fs": 160, "forgetting_time": 30, "step": 20}
EXTRA = {
    "granger_local": {"x": TRIALS, "from": 0, "to": 2},
    "granger_local_test": {"to": 2},
    "granger_range": {"freqs": [10.0]},
    "var_zero_lag": {"x": TRIALS},
    "local_stream": {"from": 0, "to": 2},
    "granger_study": {"interval": True, "from": 0, "to": 2},
    "var_loglik": {"model": vargc.var_fit(PLAIN, 2)},
    **{
        name: {"against": "baseline", "start_time": -0.3, "x": TRIALS * 3}
        for name in ("granger_track", "granger_windows")
    },
    **{name: {"x": TRIALS} for name in ("var_diagnose", "var_residuals", "var_fitted", "var_forecast")},
}
CUT = np.zeros((3, 3, 2), bool)
CUT[2, 0] = True
# For each option, a value that is not its default, and what it needs in order to matter. None takes one out.
CHANGES = {
    "fs": (200, {"freqs": [10.0]}),
    "names": (NAMES, {}),
    "demean": ("trial", {}),
    "detrend": (2, {}),
    "difference": (1, {}),
    "season": (4, {}),
    "mains": (50, {}),
    "beats": (2, {}),
    "beat_unit": ("s", {}),
    "covariates": (RANDOM.normal(size=100), {}),
    "order": (3, {}),
    "method": ("lwr", {}),
    "ridge": (0.1, {}),
    "criterion": ("bic", {"order": None}),
    "min_order": (9, {"order": None, "max_order": 10, "x": PLAIN, "y": PLAIN[:3], "recordings": [PLAIN] * 2}),
    "max_order": (1, {"order": None}),
    "outliers": ("gaps", {}),
    "outlier_limit": (2.5, {"outliers": "gaps"}),
    "trial_bias": ("keep", {"demean": "trial"}),
    "estimator": ("welch", {"order": None}),
    "pair_fits": (True, {}),
    "states": (2, {}),
    "horizon": (3, {}),
    "bandwidth": (5, {}),
    "tapers": (2, {}),
    "segment": (50, {}),
    "overlap": (0.25, {"segment": 50, "estimator": "welch", "order": None}),
    "fft_length": (1024, {}),
    "measure": ("igc", {}),
    "given": ([1], {"from": 0, "to": 2, "given": []}),
    "pairs": ([(0, 1)], {}),
    "groups": ({"a": [0], "b": [1, 2]}, {}),
    "conditioning": ("selected", {}),
    "components": (1, {"groups": NEEDED["groups"]}),
    "direction": ("net", {}),
    "scale": ("nats", {"freqs": [5.0, 20.0]}),
    "zero_lag_order": ([2, 1, 0], {"measure": "extended"}),
    "solver": ("masked", {}),
    "lags": (2, {}),
    "cut": (CUT, {}),
    "freqs": ([5.0, 20.0], {}),
    "bands": ([(20, 40)], {}),
    "summary": ("integral", {"bands": [(8, 30)]}),
    "test": ("robust", {}),
    "intercept": (True, {"test": "f"}),
    "extra_lags": (1, {}),
    "memory": (30, {}),
    "anywhere": (True, {"freqs": [5.0, 20.0]}),
    "replicates": (29, {}),
    "alpha": (0.3, {}),
    "seed": (2, {}),
    "first_replicate": (50, {}),
    "scheme": ("shift", {}),
    "randomise": ("source", {}),
    "block_length": (7, {}),
    "history": ("order", {}),
    "burn_in": (0, {}),
    "whiteness_lags": (5, {}),
    "start_time": (-0.1, {}),
    "keep_draws": (True, {}),
    "map": (True, {}),
}
# The rate labels only what has a time or a frequency, and names only what has channels.
LABELS = {"fs", "names"}
# Values that ask for what the analysis does anyway, or change only a verdict, a warning or a later push.
IDLE = {
    "local_stream": {"history"},
    "granger_pairs": {"pair_fits"},
    "granger_regions": {"pair_fits"},
    "series_prepare": {"covariates", "season"},
    "var_zero_lag": {"alpha"},
    "var_diagnose": {"outlier_limit"},
    **{
        name: {"trial_bias"}
        for name in ("var_order", "ss_fit", "ss_order", "spectral_fit", "series_cross_spectrum")
    },
}


def needs_of(name):
    return described()["analyses"][name]["needs"].data.tolist()


SWEPT = [
    name
    for name in described()["analyses"]
    if set(needs_of(name)) <= set(NEEDED)
    and {"samples", "model", "recordings"} & set(input_types(name).values())
]


def arguments_of(name, changes):
    types = input_types(name)
    given = {need: NEEDED[need] for need in needs_of(name)} | BASE | EXTRA.get(name, {}) | changes
    return {key: value for key, value in given.items() if value is not None and key in types}


def run(name, given, **hidden):
    """The result as flat fields, with the warnings; or the error."""
    job = Job(name, as_arguments(given, input_types(name), lambda _: None) | hidden)
    job.finish(lambda _: None)
    assert not isinstance(job.error, vargc.errors.InternalError), (name, list(given), job.error)
    if job.error:
        return job.error
    outputs = described()["analyses"][name]["outputs"]["name"].data
    assert described()["analyses"][name]["main"] == "model" or set(job.result) <= set(outputs), name
    # An echo of an option is no effect of it, and neither is a new handle.
    echoes = ("about", "options", "seed", "alpha", "stream")
    return flattened({key: value for key, value in job.result.items() if key not in echoes}) | {
        "warnings": np.array(sorted(warning.kind for warning in job.warnings), str)
    }


def flattened(value, path=""):
    if not isinstance(value, dict | list):
        return {path: value.data if isinstance(value, Array) else np.asarray(value)}
    items = value.items() if isinstance(value, dict) else enumerate(value)
    return {own: array for key, item in items for own, array in flattened(item, f"{path}/{key}").items()}


def agree(one, other, tolerance):
    def close(a, b):
        is_text = a.dtype.kind == "U"
        return a.shape == b.shape and (
            np.array_equal(a, b) if is_text else np.allclose(a, b, tolerance, tolerance / 100, equal_nan=True)
        )

    return one.keys() == other.keys() and all(close(one[key], other[key]) for key in one)


def test_the_sweep_covers_the_everyday_analyses():
    everyday = {name for name, row in described()["analyses"].items() if row["tier"] == "everyday"}
    assert everyday - set(SWEPT) == {"adjust_p", "compare_paired", "compare_unpaired", "compare_clusters"}


@pytest.mark.parametrize("name", SWEPT)
def test_each_option_takes_effect_or_is_refused(name):
    assert isinstance(plain := run(name, arguments_of(name, {})), dict), plain
    dropped = []
    for option in sorted(set(input_types(name)) & set(CHANGES) - LABELS - IDLE.get(name, set())):
        value, context = CHANGES[option]
        before = run(name, arguments_of(name, context)) if context else plain
        after = run(name, arguments_of(name, context | {option: value}))
        if isinstance(before, dict) and isinstance(after, dict) and agree(before, after, 0):
            dropped.append(option)
    assert not dropped, dropped


ROUTES = [
    {},
    {"freqs": [5.0, 20.0]},
    {"bands": [(8, 30)], "measure": "igc"},
    {"given": []},
    {"pair_fits": True},
    {"order": None, "max_order": 4},
    {"demean": "trial"},
    {"outliers": "gaps"},
    {"method": "lwr"},
    {"scheme": "block", "from": 0, "to": 2},
    {"test": "guarded"},
    {"step": 4},
]


@pytest.mark.parametrize("name", [name for name in SWEPT if name.startswith("granger")])
def test_each_quick_route_equals_the_general_one(name):
    compared = 0
    for changes in (changes for changes in ROUTES if set(changes) <= set(input_types(name))):
        quick, general = (
            run(name, arguments_of(name, changes), general_route=switch) for switch in (False, True)
        )
        if isinstance(quick, dict):
            compared += 1
            assert isinstance(general, dict), (changes, general)
            assert agree(quick | {"warnings": np.array(0)}, general | {"warnings": np.array(0)}, 1e-7), (
                changes
            )
        else:
            assert type(quick) is type(general), changes
    assert compared > 0


ODD = [
    -1,
    0,
    0.5,
    1e15,
    np.nan,
    np.inf,
    True,
    "",
    "text",
    [],
    [[]],
    [1, 2],
    ["a", 1],
    {"a": 1},
    np.zeros((0, 3)),
    np.zeros((3, 0)),
    np.ones((2, 2)),
    np.ones((3, 3, 1)),
    np.full((3, 3), np.nan),
    np.ones((2, 2)) * 1j,
    MODEL,
]


@pytest.mark.parametrize("name", described()["analyses"])
def test_odd_arguments_get_an_error_and_never_a_defect(name):
    random, types = np.random.default_rng(list(name.encode())), input_types(name)
    for _ in range(60):
        given = {need: NEEDED.get(need, np.eye(3)) for need in needs_of(name)} | BASE | EXTRA.get(name, {})
        arguments = as_arguments({key: given[key] for key in given if key in types}, types, lambda _: None)
        for key in random.choice(list(types), 2):
            arguments[str(key)] = as_arguments({"odd": ODD[random.integers(len(ODD))]}, {}, print)["odd"]
        job = Job(name, arguments)
        job.finish(lambda _: None)
        assert job.error is None or isinstance(job.error, vargc.errors.VargcError), job.error
        assert not isinstance(job.error, vargc.errors.InternalError), (arguments.keys(), job.error)
