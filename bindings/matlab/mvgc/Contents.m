% vargc's drop-in for the MVGC toolbox, releases 1.0 to 2. docs/mvgc.md lists the differences.
%
%   vargc_mvgc_release  - Which release to follow where the arguments do not tell.
%   vargc_mvgc_check    - Whether MVGC itself hides the drop-in.
%   vargc_mvgc_warnings - Show each kind of warning once, or every one.
%   startup             - Set the path and MVGC's globals. Also mvgc_startup and startup_mvgc.
%
% VAR models
%   tsdata_to_var, tsdata_to_infocrit, tsdata_to_varmo, tsdata_to_varll, infocrit, moselect,
%   var_info, var_specrad, specnorm, var_decay, vardec, var_normalise, var_studentise, var_companion
%
% State-space models
%   tsdata_to_ss, tsdata_to_ssmo, var_to_ss, ar2iss, ss_info, ss2var, ss2vma, ss2iss, mdare,
%   var2riss, vardare, sserror, dlyap_aitr, tsdata_to_sssvc
%
% Autocovariances
%   tsdata_to_autocov, tsdata_to_cov, var_to_autocov, var_acinfo, ss_to_autocov, cpsd_to_autocov,
%   autocov_to_var, autocov_xform, autocov2autocorr, cov2corr
%
% Spectra
%   tsdata_to_cpsd, var_to_cpsd, ss_to_cpsd, autocov_to_cpsd, cpsd_to_var, cpsd_xform, cpsd2apsd,
%   var2trfun, var2itrfun, ss2trfun, ss2itrfun, trfun2var, trfun2cpsd, sfreqs, var2fres, ss2fres,
%   var_check_fres, ss_check_fres, smvgc_to_mvgc, bandlimit
%
% Granger causality. An s after "to_", as in var_to_smvgc, gives the spectrum.
%   var_to_mvgc, ss_to_mvgc, autocov_to_mvgc, cpsd_to_mvgc       - One link.
%   var_to_pwcgc, ss_to_pwcgc, autocov_to_pwcgc, cpsd_to_pwcgc   - All pairs.
%   var_to_gwcgc, ss_to_gwcgc                                    - All pairs of groups.
%   var_to_cggc, ss_to_cggc, var_to_gwcggc                       - Within a group.
%   var_to_iogc, ss_to_iogc, var_to_gwiogc                       - To or from the rest.
%   GCCA_tsdata_to_mvgc, GCCA_tsdata_to_pwcgc, GCCA_tsdata_to_smvgc
%
% Mutual information
%   cov_to_mvmi, cov_to_pwmi, cov_to_pwcmi, cov_to_gwcmi, cov_to_iomi, cov_to_gwiomi, cov_to_cmii, cov_to_gwcmii,
%   cpsd_to_smvmi, cpsd_to_spwcmi, cpsd_to_sgwcmi, cpsd_to_scwiomi, cpsd_to_sgwiomi, cpsd_to_sgwgmi
%
% Tests. Each var_to_ measure in time has a statistic, as var_to_pwcgc_tstat.
%   mvgc_pval, mvgc_cdf, mvgc_cdfi, mvgc_icdf, mvgc_cval, mvgc_confint, mvgc_bias, ggc_pval, ggc_cdf,
%   ggc_icdf, ggc_cval, ggc_bias, significance, mann_whitney, mann_whitney_group
%
% Resampling. The first three also end in pwcgc, smvgc and spwcgc.
%   permtest_tsdata_to_mvgc, bootstrap_tsdata_to_mvgc, empirical_var_to_mvgc, empirical_pval,
%   empirical_confint, empirical_cval, empirical_cdf, empirical_cdfi, empcdf, tsdata_permute, decorrlags,
%   tsdata_to_var_mvgc_permtest, tsdata_to_var_pwcgc_permtest, tsdata_to_ss_mvgc_permtest, tsdata_to_ss_pwcgc_permtest
%
% Checks
%   whiteness, consistency, rsquared, lbqtest, lbqtest_pval, lbqtest_cval, mardia, isbad, isposdef,
%   mvgc_adf, mvgc_kpss
%
% Simulation
%   var_to_tsdata, var_to_tsdata_nonstat, ss_to_tsdata, genvar, arfilter, mvfilter, var_rand, iss_rand,
%   corr_rand, var5_test, var9_test, tnet5, tnet9, rng_seed, rng_save, rng_restore, get_urand, get_crand,
%   var_adjust_mvgc
%
% Plots
%   plot_pw, plot_gc, plot_spw, plot_sgc, plot_confints, plot_tsdata, plot_autocov, plot_cpsd,
%   plot_varcoeffs, plot_svc, sgtitlex
%
% Helpers
%   demean, mvdetrend, mvdiff, logdet, multiinfo, parcov, maxabs, relerr, isint, bfft, bifft, quads,
%   quadsr, ptic, ptoc, timestr, secs2hms, warn_if, warn_supp, warn_test, defvar, helpon, symmetrise
