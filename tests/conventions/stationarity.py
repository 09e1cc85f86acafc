"""Prints statsmodels' figures for stationarity.rs."""

import warnings

import numpy as np
from statsmodels.tsa.stattools import adfuller, kpss

warnings.simplefilter("ignore")
STEPS = np.arange(120)
SAMPLES = 3 + np.sin(0.7 * STEPS**2) + 0.2 * np.cumsum(np.cos(1.3 * STEPS**2))

for trend in ("n", "c", "ct", "ctt"):
    statistic, _, _, _, critical = adfuller(SAMPLES, 4, trend, autolag=None)
    print("adf", trend, [round(float(value), 12) for value in (statistic, *critical.values())])
for trend in ("c", "ct"):
    statistic, _, _, critical = kpss(SAMPLES, trend, 4)
    print("kpss", trend, [round(float(statistic), 12), critical["1%"], critical["5%"], critical["10%"]])
