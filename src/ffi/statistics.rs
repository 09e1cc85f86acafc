//! Parametric tests, distributions, corrections and paired comparisons.

use libc::{c_double, size_t};

use super::guard::{guard, guard_with};
use super::pointers::{Output, borrow, create, input};
use super::{Options, ResultHandle};
use crate::{
    Choice, Correction, Design, Distribution, Function, PairedTest, Query, Series, Status, adjust, compare,
    test,
};

/// Tests GC, instantaneous causality or iGC against zero, by least-squares regressions; GC also at the
/// query's frequencies or over its bands. The four arrays have the query's shape, and any output may be
/// NULL. `df2` is infinite for chi-squared. If links have their own orders, `order` is the highest.
/// Options: the groups order, regression and test, and pair_fits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_test(
    series: *const Series,
    query: *const Query,
    options: *const Options,
    statistic: *mut c_double,
    p_value: *mut c_double,
    df1: *mut c_double,
    df2: *mut c_double,
    length: size_t,
    order: *mut size_t,
) -> Status {
    guard_with(options, |options, context| {
        let series = borrow("series", series)?;
        let query = borrow("query", query)?;
        let order = Output::scalar("order", order)?;
        let shape = query.shape(series.channels())?;
        let output = |what: &str, pointer: *mut f64| Output::optional(what, pointer, length, &shape);
        let outputs = [
            output("statistic", statistic)?,
            output("p_value", p_value)?,
            output("df1", df1)?,
            output("df2", df2)?,
        ];
        let tests = test(series, query, &options.tests(), context)?;
        order.write([tests.order]);
        outputs
            .into_iter()
            .zip([tests.statistic, tests.p_value, tests.df1, tests.df2])
            .for_each(|(out, array)| out.write(array.values));
        Ok(())
    })
}

/// The same as a result, to be freed by `vargc_result_free`. Options: also anywhere.
///
/// With the query's shape it holds "statistic", "p_value", "df1" and "df2". "order" is one number, and
/// "orders" is [target, source]. In frequency it also holds "value", the GC of the regression that was
/// tested, and "debiased", that less its mean when there is no link; `df1` then counts the coefficients
/// tested, which the statistic weighs unequally. With the option anywhere, "p_anywhere" is
/// [target, source]: one p-value for all the frequencies or bands.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_test_result(
    series: *const Series,
    query: *const Query,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |options, context| {
        let series = borrow("series", series)?;
        let query = borrow("query", query)?;
        create(out, || {
            let tests = test(series, query, &options.tests(), context)?;
            let mut result = ResultHandle::default()
                .with_values("statistic", tests.statistic)
                .with_values("p_value", tests.p_value)
                .with_values("df1", tests.df1)
                .with_values("df2", tests.df2)
                .with_number("order", tests.order as f64)
                .with_links("orders", tests.orders);
            if let (Some(value), Some(debiased)) = (tests.value, tests.debiased) {
                result = result.with_values("value", value).with_values("debiased", debiased);
            }
            if let Some(p_anywhere) = tests.p_anywhere {
                result = result.with_links("p_anywhere", p_anywhere);
            }
            Ok(result)
        })
    })
}

/// Evaluates a `vargc_function` of the F distribution, or of chi-squared with `df1` if `df2` is
/// infinite. NaN stays NaN, and the two arrays may be the same one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_distribution(
    function: i32,
    df1: c_double,
    df2: c_double,
    noncentrality: c_double,
    arguments: *const c_double,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
) -> Status {
    guard_with(options, |_, context| {
        let function = Function::from_number(function.into())?;
        let out = Output::new("values", values, length, &[length])?;
        out.write(Distribution::new(df1, df2, noncentrality)?.evaluate(
            function,
            input("arguments", arguments, length)?,
            context,
        )?);
        Ok(())
    })
}

/// The same for an estimate of GC, on the scale of GC itself, when its true value is `true_gc`: with 0,
/// p-values and critical values. `observations` counts the samples beyond the first `order` of each
/// trial, and `targets`, `sources` and `given` count channels. Options: test.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_gc_distribution(
    function: i32,
    observations: size_t,
    order: size_t,
    targets: size_t,
    sources: size_t,
    given: size_t,
    true_gc: c_double,
    arguments: *const c_double,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
) -> Status {
    guard_with(options, |options, context| {
        let function = Function::from_number(function.into())?;
        let out = Output::new("values", values, length, &[length])?;
        let design = Design { observations, order, targets, sources, given };
        out.write(design.evaluate(
            options.tests().test,
            true_gc,
            function,
            input("arguments", arguments, length)?,
            context,
        )?);
        Ok(())
    })
}

/// Adjusts p-values by a `vargc_correction`. NaN stays NaN and is not counted, and the two arrays may
/// be the same one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_adjust(
    correction: i32,
    p_values: *const c_double,
    adjusted: *mut c_double,
    length: size_t,
) -> Status {
    guard(|| {
        let correction = Correction::from_number(correction.into())?;
        let out = Output::new("adjusted", adjusted, length, &[length])?;
        out.write(adjust(input("p_values", p_values, length)?, correction)?);
        Ok(())
    })
}

/// Compares two [variable, subject] arrays, such as two cohorts' values, by a two-sided
/// `vargc_paired_test`. Subjects with NaN are left out of a variable.
///
/// Each output has an entry per variable, and may be NULL: the rank sum of the positive differences
/// (first minus second) or t; the p-value; Kendall's W, or the mean difference over its standard
/// deviation; and the number of pairs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_compare(
    paired_test: i32,
    first: *const c_double,
    second: *const c_double,
    length: size_t,
    options: *const Options,
    statistic: *mut c_double,
    p_value: *mut c_double,
    effect: *mut c_double,
    pairs: *mut size_t,
    variables: size_t,
) -> Status {
    guard_with(options, |_, context| {
        let output = |what: &str, pointer: *mut f64| Output::optional(what, pointer, variables, &[variables]);
        let statistic = output("statistic", statistic)?;
        let p_value = output("p_value", p_value)?;
        let effect = output("effect", effect)?;
        let pairs = Output::optional("pairs", pairs, variables, &[variables])?;
        let test = PairedTest::from_number(paired_test.into())?;
        let rows = compare(
            input("first", first, length)?,
            input("second", second, length)?,
            variables,
            test,
            context,
        )?;
        statistic.write(rows.iter().map(|row| row.statistic));
        p_value.write(rows.iter().map(|row| row.p_value));
        effect.write(rows.iter().map(|row| row.effect));
        pairs.write(rows.iter().map(|row| row.pairs));
        Ok(())
    })
}
