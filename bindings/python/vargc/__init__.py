"""Granger causality with instantaneous effects, in time and frequency.

To find links in one recording, use ``granger_test(x, test="guarded")``. For many recordings, use
``granger_study``. Samples are time x channels, and results are labelled by ``target`` and ``source``.
"""

from . import errors, options
from ._analyses import *  # noqa: F403
from ._analyses import __all__ as _ANALYSES
from ._convert import to_frame, to_mne_connectivity
from ._library import version
from ._objects import Model, Result, Stream
from ._plots import plot
from ._study_plots import plot_cohort, plot_flow, plot_study

__version__ = version()
__all__ = ["Model", "Result", "Stream", "errors", "options", "to_frame", "to_mne_connectivity", "version"]
__all__ += ["plot", "plot_cohort", "plot_flow", "plot_study"]
__all__ += _ANALYSES
