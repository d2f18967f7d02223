//! The page's program.

fn main() {
    automata_web::run();
}
