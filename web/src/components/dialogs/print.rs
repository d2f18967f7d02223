use automata_report::Report;
use yew::prelude::*;

use crate::components::report::ReportView;
use crate::store::{Shared, use_selector};

#[derive(PartialEq, Properties)]
pub(super) struct PrintViewProps {
    pub(super) report: Shared<Report>,
}

#[component]
pub(super) fn PrintView(PrintViewProps { report }: &PrintViewProps) -> Html {
    let title = use_selector(|app| app.document().title.clone());
    let onclick = |_| drop(gloo::utils::window().print());
    html! {
        <>
            <div class="controls unprinted">
                <button type="button" class="primary first" {onclick}>{ "Print" }</button>
            </div>
            <p class="eyebrow">{ title }</p>
            <ReportView report={report.clone()} step={report.steps.len().saturating_sub(1)} on_paper=true />
        </>
    }
}
