//! Bad electrodes, masks, gaps and resets.

use rand::RngExt;
use vargc::{ChannelState, Monitor};

use crate::common::{assert_close, random, random_model, simulate};
use crate::{forgetting, options, query, read_after, reading};

const CHANNELS: usize = 5;
const BAD: usize = 2;

fn clean() -> Vec<f64> {
    simulate(&random_model(5, CHANNELS, 2, 0.7), 7000, 1)
}

fn without(frames: &[f64], channels: &[usize]) -> Vec<f64> {
    let kept = frames.iter().enumerate().filter(|(index, _)| !channels.contains(&(index % CHANNELS)));
    kept.map(|(_, value)| *value).collect()
}

fn links_without(links: &[f64], channels: &[usize]) -> Vec<f64> {
    let columns = links.chunks(CHANNELS).enumerate().filter(|(source, _)| !channels.contains(source));
    columns.flat_map(|(_, column)| without(column, channels)).collect()
}

#[test]
fn each_fault_is_named_spares_the_other_links_and_ends() {
    type Damage = fn(usize, &mut [f64]);
    let faults: [(ChannelState, &[usize], Damage); 8] = [
        (ChannelState::NotFinite, &[BAD], |_, frame| frame[BAD] = f64::NAN),
        (ChannelState::NotFinite, &[BAD], |time, frame| {
            frame[BAD] *= if time % 50 == 0 { 1e300 } else { 1.0 }
        }),
        (ChannelState::Flat, &[BAD], |_, frame| frame[BAD] = 0.0),
        (ChannelState::Railed, &[BAD], |_, frame| frame[BAD] = -1e5),
        (ChannelState::Railed, &[BAD], |time, frame| {
            frame[BAD] = if time % 70 == 0 { 1e12 } else { frame[BAD] }
        }),
        (ChannelState::Bridged, &[BAD, 4], |time, frame| {
            frame[BAD] = frame[4] + 3.0 + 0.01 * (time as f64).sin()
        }),
        (ChannelState::Jumping, &[BAD], |time, frame| frame[BAD] += if time % 60 == 0 { 1e4 } else { 0.0 }),
        (ChannelState::Collinear, &[4], |_, frame| {
            frame[4] = f64::from(-frame[..4].iter().sum::<f64>() as f32)
        }),
    ];
    for (state, bad, damage) in faults {
        for mut options in [options(2, 800), forgetting(2, 160.0)] {
            options.rail = Some(1e10);
            let mut frames = clean();
            frames
                .chunks_mut(CHANNELS)
                .enumerate()
                .take(3500)
                .skip(1500)
                .for_each(|(time, frame)| damage(time, frame));
            let (early, late) = frames.split_at(3500 * CHANNELS);
            let mut monitor = Monitor::new(CHANNELS, &query(&[]), &options).unwrap();
            let during = read_after(&mut monitor, early);
            for (channel, found) in during.states.iter().enumerate() {
                assert_eq!(
                    *found,
                    if bad.contains(&channel) { state } else { ChannelState::Good },
                    "{state:?}"
                );
            }
            let rest = reading(&without(early, bad), CHANNELS - bad.len(), &query(&[]), &options);
            assert_close(&links_without(&during.values, bad), &rest.values, 1e-8);
            assert_close(&links_without(&during.p_values, bad), &rest.p_values, 1e-8);
            assert_eq!(
                during.values.iter().filter(|value| !value.is_nan()).count(),
                rest.values.len() - rest.states.len()
            );

            let after = read_after(&mut monitor, late);
            assert_eq!(after.states, [ChannelState::Good; CHANNELS], "{state:?}");
            assert_close(&after.values, &reading(&clean(), CHANNELS, &query(&[]), &options).values, 1e-8);
        }
    }
}

#[test]
fn a_masked_channel_is_back_once_its_samples_have_left_the_window() {
    let (frames, options) = (clean(), options(2, 800));
    let mut monitor = Monitor::new(CHANNELS, &query(&[]), &options).unwrap();
    monitor.mask(BAD, true).unwrap();
    let masked = read_after(&mut monitor, &frames[..2000 * CHANNELS]);
    let rest = reading(&without(&frames[..2000 * CHANNELS], &[BAD]), 4, &query(&[]), &options);
    assert_close(&links_without(&masked.values, &[BAD]), &rest.values, 1e-8);
    monitor.mask(BAD, false).unwrap();
    let mut state_after = |first: usize, end: usize| {
        read_after(&mut monitor, &frames[first * CHANNELS..end * CHANNELS]).states[BAD]
    };
    assert_eq!(state_after(2000, 2800), ChannelState::Masked);
    assert_eq!(state_after(2800, 2900), ChannelState::Good);
    assert!(monitor.mask(CHANNELS, true).is_err());
}

#[test]
fn nothing_reaches_across_a_gap_or_a_jump() {
    let (frames, options) = (clean(), options(2, 800));
    let (before, after) = frames[..1500 * CHANNELS].split_at(1100 * CHANNELS);
    let run = |offset: f64, between: &dyn Fn(&mut Monitor)| {
        let mut monitor = Monitor::new(CHANNELS, &query(&[]), &options).unwrap();
        read_after(&mut monitor, before);
        between(&mut monitor);
        read_after(&mut monitor, &after.iter().map(|value| value + offset).collect::<Vec<_>>())
    };
    let marked = run(0.0, &|monitor| monitor.gap(20));
    assert!((700..760).contains(&marked.frames), "{}", marked.frames);
    assert_close(&run(1e4, &|monitor| monitor.gap(20)).values, &marked.values, 1e-9);
    let missing = run(0.0, &|monitor| drop(read_after(monitor, &[f64::NAN; 20 * CHANNELS])));
    assert_close(&missing.values, &marked.values, 1e-12);
    assert_close(&run(1e4, &|_| ()).values, &run(0.0, &|monitor| monitor.gap(0)).values, 1e-9);

    let fresh = reading(after, CHANNELS, &query(&[]), &options);
    assert_close(&run(0.0, &Monitor::reset).values, &fresh.values, 1e-12);
    assert_close(&run(0.0, &|monitor| monitor.gap(u64::MAX)).values, &fresh.values, 1e-12);
    assert!(
        reading(&before[..100], CHANNELS, &query(&[]), &options).values.iter().all(|value| value.is_nan())
    );
}

#[test]
fn any_samples_give_numbers_for_the_good_channels_and_leave_no_trace() {
    let options = options(3, 300);
    let expected = reading(&clean(), CHANNELS, &query(&[(0.1, 0.2)]), &options);
    for seed in 0..20 {
        let (mut random, mut frames) = (random(seed), clean());
        for _ in 0..12 {
            let (channel, first, length) =
                (random.random_range(0..CHANNELS), random.random_range(0..2500), random.random_range(1..500));
            let (gain, tone) = (
                [0.0, 1e-30, 1e-6, 1e6, 1e50, f64::INFINITY][random.random_range(0..6)],
                random.random_range(0..2),
            );
            for time in first..first + length {
                let value = &mut frames[time * CHANNELS + channel];
                *value = gain * *value + f64::from(tone) * (time as f64).sin();
            }
        }
        let mut monitor = Monitor::new(CHANNELS, &query(&[(0.1, 0.2)]), &options).unwrap();
        for block in frames.chunks(100 * CHANNELS) {
            let found = read_after(&mut monitor, block);
            for link in
                (0..CHANNELS * CHANNELS).filter(|link| link % (CHANNELS + 1) != 0 && found.frames > 60)
            {
                let is_good = [link % CHANNELS, link / CHANNELS].map(|channel| found.states[channel])
                    == [ChannelState::Good; 2];
                assert_eq!(found.values[link].is_finite(), is_good, "seed {seed}");
                assert_eq!((0.0..=1.0).contains(&found.p_values[link]), is_good, "seed {seed}");
            }
        }
        assert_close(&read_after(&mut monitor, &[]).values, &expected.values, 1e-8);
    }
}
