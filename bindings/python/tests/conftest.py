import os
from pathlib import Path

import matplotlib
import pytest
import vargc

matplotlib.use("agg")
ROOT = Path(__file__).resolve().parents[3]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def data():
    folder = ROOT.parent / "shared" / "data"
    if not folder.exists():
        (pytest.fail if os.environ.get("VARGC_REQUIRE_DATA") else pytest.skip)("the recordings are missing")
    return folder


@pytest.fixture(scope="session")
def beats():
    return vargc.var_simulate(vargc.var_example(), 400, seed=1)


@pytest.fixture(scope="session")
def toy():
    """Channel 1 drives channel 0, with a GC of log(1.2)."""
    return vargc.var_simulate(vargc.var_example("toy"), 4000, seed=1).values
