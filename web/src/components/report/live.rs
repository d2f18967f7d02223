use automata_app::stage::Exhibit;
use automata_report::Slot;
use by_address::ByAddress;
use yew::prelude::*;

use super::view::{ReportView, Stretch};
use crate::store::use_selector;

#[derive(PartialEq, Properties)]
pub(crate) struct LiveReportProps {
    #[prop_or_default]
    pub(crate) stretch: Stretch,
}

/// The open panel's report.
#[component]
pub(crate) fn LiveReport(&LiveReportProps { stretch }: &LiveReportProps) -> Html {
    let report = use_selector(|app| ByAddress(app.results().report().clone()));
    let step = use_selector(|app| app.results().step());
    let staged = use_selector(|app| match app.showing(Slot::Input)?.now {
        Exhibit::Block(index) => Some(index),
        _ => None,
    });
    html! { <ReportView {report} {step} {staged} {stretch} /> }
}
