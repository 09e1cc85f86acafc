//! Reads the values that follow flags.

use vargc::{Choice, Criterion, Given, Order, OrderRange, Reduction};

use super::table::Header;

pub(crate) fn whole(value: &str) -> Result<usize, String> {
    value.parse().map_err(|_| format!("{value:?} is not a whole number"))
}

pub(crate) fn positive(value: &str, otherwise: &str) -> Result<usize, String> {
    let number = value.parse().ok().filter(|&number| number > 0);
    number.ok_or_else(|| format!("{value:?} is neither a number from 1 nor {otherwise:?}"))
}

pub(crate) fn real(value: &str) -> Result<f64, String> {
    value.parse().map_err(|_| format!("{value:?} is not a number"))
}

pub(crate) fn rate(value: &str) -> Result<f64, String> {
    let rate = value.parse().ok().filter(|rate: &f64| rate.is_normal() && *rate > 0.0);
    rate.ok_or_else(|| format!("{value:?} is not a positive number such as 250 or 1.15"))
}

pub(crate) fn choice<T: Choice>(value: &str) -> Result<T, String> {
    T::from_name(value).map_err(|error| error.to_string())
}

pub(crate) fn header(value: &str) -> Result<Header, String> {
    if value == "none" { Ok(Header::None) } else { positive(value, "none").map(Header::Line) }
}

pub(crate) fn decimal(value: &str) -> Result<char, String> {
    match value {
        "point" | "." => Ok('.'),
        "comma" | "," => Ok(','),
        other => Err(format!("{other:?} is neither point nor comma")),
    }
}

pub(crate) fn order(value: &str) -> Result<Order, String> {
    let best = || Some(Order::Best(Criterion::from_name(value).ok()?, OrderRange::default()));
    let order = value.parse().ok().map(Order::Fixed).or_else(best);
    order.ok_or_else(|| format!("{value:?} is neither a whole number nor aic, bic or hqc"))
}

pub(crate) fn components(value: &str) -> Result<(Reduction, f64), String> {
    match real(value) {
        _ if value == "rank" => Ok((Reduction::Rank, 0.0)),
        Ok(share) if share > 0.0 && share < 1.0 => Ok((Reduction::Variance, share)),
        Ok(count) if count >= 1.0 && count.fract() == 0.0 => Ok((Reduction::Count, count)),
        _ => Err(format!("{value:?} is not a number from 1, a share below 1, or \"rank\"")),
    }
}

pub(crate) fn conditioning(value: &str) -> Result<Given, String> {
    match value {
        "all" | "rest" => Ok(Given::Rest),
        "none" => Ok(Given::Only(Vec::new())),
        "selected" => Ok(Given::Selected),
        other => Err(format!("{other:?} is not one of all, none and selected")),
    }
}
