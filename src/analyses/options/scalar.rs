//! The value given to an option, read as the type that the option has.

use crate::error::{ensure, error};
use crate::{Choice, Result};

#[derive(Clone, Copy)]
pub(crate) enum Scalar<'a> {
    Integer(i64),
    Real(f64),
    Text(&'a str),
}

pub(super) struct Setting<'a> {
    pub(super) name: &'static str,
    pub(super) value: Scalar<'a>,
}

impl Setting<'_> {
    pub(super) fn real(&self) -> Result<f64> {
        match self.value {
            Scalar::Integer(value) => Ok(value as f64),
            Scalar::Real(value) => Ok(value),
            Scalar::Text(text) => {
                Err(error!(InvalidArgument, "the option {} takes a number, not the text {text:?}", self.name))
            }
        }
    }

    pub(super) fn integer(&self) -> Result<i64> {
        let Scalar::Integer(value) = self.value else {
            let value = self.real()?;
            ensure!(
                value.fract() == 0.0 && value.abs() < 9e18,
                InvalidArgument,
                "the option {} is {value}; give a whole number below 9e18",
                self.name
            );
            return Ok(value as i64);
        };
        Ok(value)
    }

    pub(super) fn count(&self) -> Result<usize> {
        let value = self.integer()?;
        value.try_into().map_err(|_| {
            error!(InvalidArgument, "the option {} is {value}; give a whole number from 0", self.name)
        })
    }

    pub(super) fn switch(&self) -> Result<bool> {
        let value = self.integer()?;
        ensure!(
            value == 0 || value == 1,
            InvalidArgument,
            "the option {} is {value}; give 0 or 1",
            self.name
        );
        Ok(value == 1)
    }

    pub(super) fn choice<T: Choice>(&self) -> Result<T> {
        if let Scalar::Text(name) = self.value { T::from_name(name) } else { T::from_number(self.integer()?) }
    }
}
