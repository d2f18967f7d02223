//! How long the way back is: a random regex becomes an automaton, and that a regex again.

use std::time::Instant;

use automata_core::{Budget, Regex};
use automata_document::{Document, Notation};
use automata_operations::Workspace;

const SOURCES: usize = 500;

/// With this many letters. Two operators in five are unions, and one part in four has a star.
fn random_regex(letters: usize, alphabet: &[char], random: &mut fastrand::Rng) -> String {
    let bare = if letters == 1 {
        alphabet[random.usize(..alphabet.len())].to_string()
    } else {
        let left = random.usize(1..letters);
        let [left, right] = [left, letters - left].map(|letters| random_regex(letters, alphabet, random));
        if random.usize(..5) < 2 { format!("({left}|{right})") } else { format!("({left}{right})") }
    };
    if random.usize(..4) == 0 { bare + "*" } else { bare }
}

fn main() {
    let (document, budget) = (Document::default(), Budget::default());
    println!("| Through | Letters back, over letters in | Longer than the source | Worst | Median ms | Longest ms |");
    println!("|---|---|---|---|---|---|");
    for through in ["thompson", "glushkov", "det", "min"] {
        let mut random = fastrand::Rng::with_seed(1968);
        let (mut lengths, mut times) = (Vec::new(), Vec::new());
        for number in 0..SOURCES {
            let letters = random.usize(4..=10);
            let source = random_regex(letters, &['a', 'b', 'c'][..2 + number % 2], &mut random);
            let start = Instant::now();
            let formula = format!("regex({through}(re(\"{source}\")))");
            let value =
                Workspace::new(&document, &budget).evaluate(&formula).expect("a small regex is within the limits");
            times.push(start.elapsed().as_secs_f64() * 1000.0);
            let text = value.written(Notation::default()).expect("the result is a regex").text;
            lengths.push((letters, text.parse::<Regex>().expect("a printed regex reads back").letter_count()));
        }
        times.sort_by(f64::total_cmp);
        let (sent, back) = lengths.iter().fold((0, 0), |sums, pair| (sums.0 + pair.0, sums.1 + pair.1));
        let longer = lengths.iter().filter(|(sent, back)| back > sent).count();
        let worst = lengths.iter().map(|&(sent, back)| back as f64 / sent as f64).fold(0.0, f64::max);
        println!(
            "| `{through}` | {:.2} | {longer} of {SOURCES} | {worst:.1} times | {:.1} | {:.0} |",
            back as f64 / sent as f64,
            times[SOURCES / 2],
            times[SOURCES - 1]
        );
    }
}
