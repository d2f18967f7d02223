//! The jobs of `Program::Drawings`. A first visit waits for all the code that this module reaches.

use automata_app::protocol::{Answer, Explain, Summarize};
use automata_core::Budget;
use automata_diagram::Scene;
use automata_operations::{run_drawing, summary};
use serde::Deserialize;

/// Those variants of `Job`. They are read apart, so that the code which reads the others is left out.
#[derive(Deserialize)]
pub enum DrawingJob {
    Summarize(Summarize),
    Explain(Explain),
}

impl DrawingJob {
    pub fn answer(self, budget: &Budget) -> Answer {
        match self {
            Self::Summarize(request) => {
                let (item, drawing) =
                    (request.document.open_item(), request.drawing().expect("any other job names the whole program"));
                Answer::Summarize(summary::of_drawing(item, drawing, request.notation, budget).into())
            }
            Self::Explain(request) => {
                let drawing = request.drawing_to_run().expect("any other job names the whole program");
                let mut report = run_drawing(&request.document, drawing, request.notation, budget);
                // Its only figure is the tree of runs, which comes with its places. `Figure::scene` would link the layout.
                for figure in &mut report.figures {
                    figure.extent = Scene::new(&figure.drawing, figure.lettering(request.notation)).extent();
                }
                Answer::Explain(report.into())
            }
        }
    }
}
