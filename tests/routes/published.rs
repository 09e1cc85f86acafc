//! The four cases of docs/routes.md.

use crate::common::assert_close;
use crate::studies::{filtered, indirect_link, mixed_sources, three_rhythms};

/// The page must show what the example prints.
#[track_caller]
fn assert_documented<const COLUMNS: usize>(rows: &[[f64; COLUMNS]]) {
    println!("{rows:.4?}");
    for row in rows {
        let cells = row.map(|value| format!("| {value:.4} ").replace('-', "−")).concat();
        assert!(include_str!("../../docs/routes.md").contains(&cells), "the page lacks {cells}");
    }
}

#[test]
fn an_indirect_link_vanishes_under_conditioning() {
    let rows = indirect_link().unwrap();
    assert!(rows[0][0] > 0.1 && rows[0][1] < 1e-12);
    rows.iter().for_each(|row| assert_close(row, &rows[0], 0.01));
    assert_documented(&rows);
}

#[test]
fn the_three_rhythms_show_only_their_two_links() {
    let rows = three_rhythms().unwrap();
    assert!(rows[0][2] < 1e-10);
    // Tapers flatten the peak at 40 Hz.
    for (row, tolerance) in rows[1..].iter().zip([0.1, 0.1, 1.0, 1.0]) {
        assert_close(&row[..1], &rows[0][..1], tolerance);
        assert_close(&row[1..], &rows[0][1..], 0.04 * tolerance);
    }
    assert_documented(&rows);
}

#[test]
fn state_space_comes_closer_than_a_var_to_the_gc_of_filtered_data() {
    let rows = filtered().unwrap();
    let [exact, var, state_space] = rows[..] else { panic!() };
    assert_close(&state_space, &exact, 0.003);
    assert!((0..2).all(|link| (state_space[link] - exact[link]).abs() < (var[link] - exact[link]).abs()));
    assert_documented(&rows);
}

#[test]
fn time_reversal_removes_the_link_of_mixing_and_keeps_that_of_a_delay() {
    let (mixed, delayed) = (mixed_sources(0).unwrap(), mixed_sources(2).unwrap());
    assert!(mixed.iter().all(|[net, difference]| *net > 0.2 && difference.abs() < 0.02));
    assert!(delayed.iter().all(|[net, difference]| *net > 0.2 && *difference > 0.2));
    assert_documented(&mixed);
    assert_documented(&delayed);
}
