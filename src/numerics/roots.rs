//! Whether the roots of a polynomial lie outside the unit circle, without finding them.

/// The Schur-Cohn recursion on these terms, lowest power first, of which the first is positive. None if
/// a root lies on the circle or inside. Otherwise a lower bound on the polynomial's modulus on the circle,
/// as a share of its first term.
pub(crate) fn clearance(mut terms: Vec<f64>) -> Option<f64> {
    let mut bound = 1.0;
    while let [first, .., last] = terms[..] {
        let reflection = Some(last / first).filter(|reflection| reflection.abs() < 1.0)?;
        bound *= 1.0 - reflection.abs();
        let degree = terms.len() - 1;
        for low in 0..=degree / 2 {
            let (early, late) = (terms[low], terms[degree - low]);
            terms[low] = early - reflection * late;
            terms[degree - low] = late - reflection * early;
        }
        terms.pop();
    }
    Some(bound)
}

#[test]
fn it_tells_the_side_of_known_roots() {
    // (1 - a z) (1 - 2 r cos(1) z + r^2 z^2)
    let terms = |a: f64, r: f64| {
        let middle = -2.0 * r * 1f64.cos();
        vec![1.0, middle - a, r * r - a * middle, -a * r * r]
    };
    for (a, r) in [(1.001, 0.5), (-1.001, 0.5), (0.1, 1.001), (f64::NAN, 0.5)] {
        assert_eq!(clearance(terms(a, r)), None);
    }
    for (a, r) in [(0.999, 0.5), (-0.999, 0.5), (0.1, 0.999), (0.0, 0.0)] {
        let modulus = |step: i32| {
            let mut value = [super::complex::ZERO];
            super::complex::polynomial(
                &terms(a, r),
                super::complex::delay(f64::from(step) / 2e4),
                &mut value,
            );
            value[0].norm()
        };
        let least = (0..=10_000).map(modulus).fold(f64::INFINITY, f64::min);
        assert!((0.01 * least..=least + 1e-12).contains(&clearance(terms(a, r)).unwrap()), "{a} {r}");
    }
}
