"""Writes statsmodels.csv from record.csv. Run it in this folder: python3 figures.py"""

import numpy as np
import statsmodels.api as sm
from scipy.stats import t as student
from statsmodels.stats.stattools import durbin_watson
from statsmodels.tsa.stattools import grangercausalitytests

record = np.loadtxt("record.csv", delimiter=",")
centred = record - record.mean(axis=0)
rows = []

for source, target in [(0, 1), (1, 2), (2, 0), (3, 4), (4, 3)]:
    tests = grangercausalitytests(record[:, [target, source]], [2])[2][0]
    f, f_p, df2, df1 = tests["ssr_ftest"]
    lr, lr_p, _ = tests["lrtest"]
    rows.append(("f", [source, target, f, df1, df2, f_p]))
    rows.append(("lr", [source, target, lr, df1, np.inf, lr_p]))

fit = sm.tsa.VAR(centred).fit(2, trend="n")
whiteness = fit.test_whiteness(nlags=12, adjusted=True)
rows.append(("portmanteau", [whiteness.test_statistic, whiteness.df, whiteness.pvalue]))
rows.append(("durbin_watson", durbin_watson(fit.resid)))
rows.append(("radius", [1 / np.abs(fit.roots).min()]))
past = np.hstack([centred[1:-1], centred[:-2]])
equations = [sm.OLS(centred[2:, i], past).fit() for i in range(5)]
rows.append(("r_squared", [1 - each.ssr / each.centered_tss for each in equations]))
rows.append(("zero_lag_correlation", np.corrcoef(fit.resid.T).ravel()))
# Each correlation has lost a degree of freedom to each lag, to the mean and to itself.
r, df = np.corrcoef(fit.resid.T)[0, 1:], equations[0].df_resid - 2
rows.append(("zero_lag_p", 2 * student.sf(np.abs(r) * np.sqrt(df / (1 - r**2)), df)))

# Sets of channels are sums of powers of two.
with_constant = sm.tsa.VAR(record).fit(2)
for sources, targets in [([1], [2]), ([2], [0, 1, 3, 4]), ([1, 4], [0, 2])]:
    wald = with_constant.test_causality(targets, sources, kind="f")
    sets = [sum(2**channel for channel in channels) for channels in (sources, targets)]
    rows.append(("wald", [*sets, wald.test_statistic, *wald.df, wald.pvalue]))

with open("statsmodels.csv", "w") as out:
    out.writelines(",".join([name] + [f"{value:.13g}" for value in values]) + "\n" for name, values in rows)
