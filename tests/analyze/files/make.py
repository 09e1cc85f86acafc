"""Writes book.xlsx with openpyxl, and mne.txt with what MNE reads from the recordings. Run it here."""

import datetime
from pathlib import Path

import mne
import openpyxl

DATA = Path("../../../../shared/data/edf")


def write_book() -> None:
    book = openpyxl.Workbook()
    book.worksheets[0].title = "About"
    book.worksheets[0]["A1"] = "Made-up numbers"
    sheet = book.create_sheet("Beats")
    sheet.append([])
    sheet.append(["Subject 1"])
    sheet.append(["when", "RR", "SAP"])
    start = datetime.datetime(2020, 2, 29, 23, 59, 55, tzinfo=datetime.UTC).replace(tzinfo=None)
    for row in range(20):
        interval = 1 + row * row % 7 / 8
        sheet.append(
            [
                start + datetime.timedelta(seconds=row / 2),
                interval,
                "#N/A" if row == 9 else 120 + row * 5 % 11,
            ]
        )
    book.save("book.xlsx")


def write_figures() -> None:
    """For each channel: its file, rate, first and middle sample and sum, in microvolts, and its name."""
    lines = []
    for name in ["S001R02.edf", "test_bdf_stim_channel.bdf"]:
        raw = mne.io.read_raw(DATA / name, verbose="error").pick("eeg")
        for label, values in zip(raw.ch_names, raw.get_data(units="uV"), strict=True):
            numbers = [raw.info["sfreq"], values[0], values[len(values) // 2], values.sum()]
            lines.append(" ".join([name, *(f"{number:.12g}" for number in numbers), label]))
    Path("mne.txt").write_text("\n".join(lines) + "\n")


write_book()
write_figures()
