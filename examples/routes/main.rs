//! Each route to GC on a published case. It prints the tables of docs/routes.md.

mod studies;

use vargc::Choice;

fn print<const COLUMNS: usize>(title: &str, names: &[&str], rows: &[[f64; COLUMNS]]) {
    println!("{title}");
    for (name, row) in names.iter().zip(rows) {
        println!("  {name:<12}{}", row.map(|value| format!("{value:>9.4}")).concat());
    }
}

fn main() -> vargc::Result<()> {
    let names: Vec<&str> = ["exact"].into_iter().chain(studies::ESTIMATORS.map(Choice::name)).collect();
    print("An indirect link: pairwise, conditional", &names, &studies::indirect_link()?);
    print(
        "Three rhythms: 1 -> 2 at 40 Hz, 2 -> 3 at 10 Hz, absent links",
        &names,
        &studies::three_rhythms()?,
    );
    print("A filtered VAR: the link, its absent opposite", &names, &studies::filtered()?);
    print("One source in two sensors: net, net difference", &names[1..], &studies::mixed_sources(0)?);
    print("The same with a true delay", &names[1..], &studies::mixed_sources(2)?);
    Ok(())
}
