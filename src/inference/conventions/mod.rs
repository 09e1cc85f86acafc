//! Figures in the conventions under which MVGC reports them.
