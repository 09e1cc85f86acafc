import csv
import pickle
from pathlib import Path

import matplotlib.pyplot as plt
import mne
import numpy as np
import pandas as pd
import pytest
import vargc
import xarray as xr
from vargc import errors


@pytest.mark.filterwarnings("ignore::vargc.errors.VargcWarning")
def test_the_reference_values(root):
    with (root / "tests" / "figures" / "reference.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) > 50
    for row in rows:
        model = vargc.var_example(row["model"])
        link = {"from_": int(row["source"]) - 1, "to": int(row["target"]) - 1}
        link["measure"] = row["measure"].removesuffix("2")
        link["given"] = [] if row["given"] == "none" else None
        spectrum = {float(name[1:]): float(row[name]) for name in row if name.startswith("f0") and row[name]}
        found = vargc.granger_spectrum(model, list(spectrum), **link)
        np.testing.assert_allclose(found.squeeze(), list(spectrum.values()), rtol=0, atol=1e-8)
        if row["time"]:
            assert vargc.granger(model, **link).item() == pytest.approx(float(row["time"]), abs=1e-8)


def test_axes_carry_their_labels_through_a_subset(beats):
    spectrum = vargc.granger_spectrum(vargc.var_fit(beats, 2, fs=4), np.linspace(0, 2, 4097))
    assert spectrum.dims == ("target", "source", "frequency")
    assert spectrum.frequency.units == "Hz"
    one = vargc.granger_spectrum(vargc.var_fit(beats, 2, fs=4), [0.5], from_="SAP", to="RR")
    assert spectrum.sel(source="SAP", target="RR", frequency=0.5) == pytest.approx(one.item(), abs=1e-12)
    frame = vargc.to_frame(vargc.granger_test(beats, test="guarded", order=2, bands=["LF", "HF"]))
    assert (len(frame), list(frame)[:3]) == (12, ["source", "target", "band"])
    assert frame.query("source == 'RESP' and target == 'SAP' and band == 'HF'").p_value.item() < 1e-6
    seed = vargc.granger_pairs(beats, from_="RESP", order=2)
    assert vargc.to_frame(seed).target.tolist() == ["SAP", "RR"]


def test_a_model_pickles_and_stands_in_for_its_samples(beats):
    fit = pickle.loads(pickle.dumps(vargc.var_fit(beats, 3, detrend=1)))
    assert fit.format_version == 2
    xr.testing.assert_identical(vargc.granger_test(fit), vargc.granger_test(beats, order=3, detrend=1))
    local = vargc.granger_local(fit, from_="RESP", to="RR")
    assert local.dims == ("time",)
    assert local.mean() == pytest.approx(local.gc, abs=0.05)
    with pytest.raises(errors.InvalidArgumentError, match="holds no data"):
        vargc.granger_test(vargc.var_fit(beats, 2, keep_data=False))


def test_a_stored_model_opens():
    model = pickle.loads(Path(__file__).with_name("model-format-2.pickle").read_bytes())
    assert vargc.granger(model).sel(source="y", target="x") == pytest.approx(np.log(1.2), abs=1e-12)


def test_a_stream_gives_the_fit_of_its_window(beats):
    stream = vargc.var_stream(["RESP", "SAP", "RR"], 200, order=2)
    assert vargc.stream_push(stream, beats).frames == 400
    xr.testing.assert_equal(
        vargc.stream_model(stream).coefficients, vargc.var_fit(beats[200:], 2).coefficients
    )
    with pytest.raises(errors.InvalidArgumentError):
        pickle.dumps(stream)


def test_a_container_of_mne_has_the_sources_as_seeds():
    found = vargc.to_mne_connectivity(vargc.granger_spectrum(vargc.var_example("toy"), [0.1, 0.2]))
    dense = found.get_data("dense")
    assert dense[found.names.index("y"), found.names.index("x")] == pytest.approx([np.log(1.2)] * 2)
    assert dense[found.names.index("x"), found.names.index("y")] == pytest.approx([0, 0])


def test_each_kind_of_result_has_a_plot_with_labelled_axes(beats):
    trials = vargc.var_simulate(vargc.var_example(), 150, 12, seed=2)
    fit, freqs = vargc.var_fit(beats, 2, names=["$a^$", "b", "c"]), np.linspace(0, 0.5, 6)
    subjects = pd.DataFrame({"subject": [*range(6)] * 2, "condition": ["rest"] * 6 + ["tilt"] * 6})
    study = vargc.granger_study(trials, ["gc", "igc"], "LF", "SAP", "RR", subjects=subjects, order=2)
    assert vargc.compare_paired(study, by="condition").table.pairs.tolist() == [6] * 4
    results = [
        vargc.granger(fit),
        vargc.granger_bands(fit, ["LF", "HF"], from_=0, to=1),
        vargc.granger_spectrum(fit).sel(target=["c"]),
        vargc.granger_test(fit, freqs=freqs),
        vargc.granger_bootstrap(fit, from_=0, to=1, freqs=freqs, replicates=40, seed=1),
        vargc.granger_local(fit, from_=0, to=1),
        vargc.granger_track(trials, 1, from_=0, to=1, freqs=freqs, step=10),
        vargc.granger_cohort(trials, from_=0, to=1, freqs=freqs, order=2),
        vargc.var_order(beats, 5),
        study,
    ]
    for figure in [*map(vargc.plot, results), vargc.plot_flow(results[0])]:
        figure.canvas.draw()
        assert figure.axes[0].get_ylabel()
        plt.close(figure)


def test_from_an_edf_file_to_a_figure(data, tmp_path):
    raw = mne.io.read_raw_edf(data / "edf" / "S001R02.edf", verbose="error").crop(0, 59).pick(range(0, 64, 4))
    bands = vargc.granger_pairs(raw, bands=["alpha"], order=5, mains=60, test="guarded")
    assert bands.attrs["frequency_unit"] == "Hz"
    assert bands.source.values.tolist() == raw.ch_names
    assert int(np.isfinite(bands["values"]).sum()) == 16 * 15
    vargc.plot(bands).savefig(tmp_path / "alpha.png")
    assert (tmp_path / "alpha.png").stat().st_size > 10_000


@pytest.mark.parametrize("page", ["docs/python.md", "README.md"])
def test_the_code_in_the_docs_runs(root, page):
    blocks = (root / page).read_text(encoding="utf-8").split("```python\n")[1:]
    variables = {}
    for block in blocks:
        exec(block.split("```")[0], variables)
    assert variables["test"].p_value.sel(source="RESP", target="SAP", band="HF") < 1e-6
    plt.close("all")
