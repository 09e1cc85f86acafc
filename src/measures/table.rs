// Every measure, once: its help, number, name and properties. build.rs reads this too, for the header.
measures! {
    /// Granger causality: the lagged influence (Geweke 1982, 1984).
    Gc = 0, "gc", [Granger, Time, Conditional, Links];
    /// Instantaneous causality: symmetric, and flat in frequency.
    Instantaneous = 1, "instantaneous", [Granger, Time, Conditional, Links, Symmetric];
    /// GC with instantaneous effects (Nuzzi et al. 2021); in time, the sum of the two.
    Igc = 2, "igc", [Granger, Time, Conditional, Links];
    /// The influence at all lags, 0 included, in a zero-lag order (Nuzzi et al. 2020).
    Extended = 3, "extended", [Granger, Time, Conditional, Links, ZeroLagOrder];
    /// The influence of the couplings in the query's cut.
    Cut = 4, "cut", [Granger, Time, ZeroLagOrder];
    /// Squared partial directed coherence.
    Pdc = 5, "pdc", [Links, Diagonal];
    /// Squared generalised PDC.
    Gpdc = 6, "gpdc", [Links, Diagonal];
    /// Squared PDC of the extended model's lagged effects (Erla et al. 2009); not information PDC.
    Ipdc = 7, "ipdc", [Links, Diagonal, ZeroLagOrder];
    /// Squared extended PDC, of lagged and zero-lag effects.
    Epdc = 8, "epdc", [Links, Diagonal, ZeroLagOrder];
    /// Squared directed transfer function.
    Dtf = 9, "dtf", [Links, Diagonal];
    /// Squared directed coherence.
    DirectedCoherence = 10, "directed_coherence", [Links, Diagonal];
    /// Squared coherence.
    Coherence = 11, "coherence", [Links, Diagonal, Symmetric];
    /// Squared partial coherence.
    PartialCoherence = 12, "partial_coherence", [Links, Diagonal, Symmetric];
    /// Each channel's power spectrum, which averages to its variance. The result has a single column.
    Power = 13, "power", [Diagonal];
    /// The gain of each direct link of the extended model, in units of the target per unit of the source.
    /// From SAP to RR it is the baroreflex sensitivity.
    Gain = 14, "gain", [Links, ZeroLagOrder];
    /// The phase of that link in radians, negative where the target lags. A band gives its circular mean.
    Phase = 15, "phase", [Links, ZeroLagOrder];
    /// Squared PDC, normalised over the target's sources and weighted by the source's power (Plomp et al. 2014).
    WeightedPdc = 16, "weighted_pdc", [Links, Diagonal];
    /// Squared full-frequency DTF (Korzeniewska et al. 2003), normalised by the mean inflow from 0 to Nyquist.
    Ffdtf = 17, "ffdtf", [Links, Diagonal];
    /// Squared direct DTF: the full-frequency DTF times the partial coherence.
    Ddtf = 18, "ddtf", [Links, Diagonal];
    /// The mutual information rate: all that two signals share, at any lag. Pairwise, it is Geweke's total interdependence.
    MutualInformation = 19, "mutual_information", [Granger, Time, Conditional, Links, Symmetric];
}
