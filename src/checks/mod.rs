//! The checks of the data. They read a fit and never steer one.
