use automata_app::protocol::Lane;
use automata_app::{Action, DocumentAction, Effect, ExportAction, StorageRefused};
use gloo::timers::future::sleep;
use wasm_bindgen::JsValue;
use wasm_bindgen::closure::Closure;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::Callback;

use super::workers::WorkerLane;
use super::{bindings, delivery, host};

/// Carries out the app's effects, and dispatches what comes of them.
pub(crate) struct Platform {
    dispatch: Callback<Action>,
    summary: WorkerLane,
    report: WorkerLane,
    hints: WorkerLane,
    future: WorkerLane,
    tasks: WorkerLane,
}

impl Platform {
    pub(crate) fn new(language: JsValue, dispatch: Callback<Action>) -> Self {
        let on_change = dispatch.reform(|()| Action::ClassesChangedElsewhere);
        bindings::watch_database(&Closure::<dyn Fn()>::new(move || on_change.emit(())).into_js_value());
        let lane = |lane| WorkerLane::new(lane, language.clone(), dispatch.clone());
        Self {
            summary: lane(Lane::Summary),
            report: lane(Lane::Report),
            hints: lane(Lane::Hints),
            future: lane(Lane::Future),
            tasks: lane(Lane::Tasks),
            dispatch,
        }
    }

    pub(crate) fn carry_out(&self, effect: Effect) {
        let dispatch = self.dispatch.clone();
        match effect {
            Effect::Ask { lane, ticket, job } => self.lane(lane).queue(ticket, job),
            Effect::Abandon(lane) => self.lane(lane).abandon(),
            Effect::CancelSlowJobs => {
                for lane in [&self.summary, &self.report, &self.hints, &self.future, &self.tasks] {
                    lane.cancel_if_slow();
                }
            }
            Effect::Transact(ticket, transaction) => {
                // It begins at once, so that transactions keep their order.
                let promise =
                    bindings::transact(&serde_wasm_bindgen::to_value(&transaction).expect("it is plain data"));
                spawn_local(async move {
                    let read =
                        JsFuture::from(promise).await.ok().and_then(|read| serde_wasm_bindgen::from_value(read).ok());
                    dispatch.emit(Action::Stored(ticket, read.ok_or(StorageRefused)));
                });
            }
            Effect::After(delay, action) => spawn_local(async move {
                sleep(delay).await;
                dispatch.emit(action);
            }),
            Effect::Deliver(payload, destination) => spawn_local(async move {
                if let Some(outcome) = delivery::deliver(payload, destination).await {
                    dispatch.emit(outcome.into());
                }
            }),
            Effect::CopyQuietly(text) => spawn_local(async move {
                if !delivery::copy(&text.into()).await {
                    dispatch.emit(ExportAction::StatesNotCopied.into());
                }
            }),
            Effect::ReserveClipboard { media_type } => bindings::reserve_clipboard(media_type),
            Effect::ReleaseClipboard => bindings::release_clipboard(),
            Effect::AskForPersistence => spawn_local(async move {
                dispatch.emit(DocumentAction::Persistence(host::ask_for_persistence().await).into());
            }),
            Effect::FullScreen(is_wanted) => bindings::set_full_screen(is_wanted),
            Effect::ReplaceAddress(address) => {
                _ = gloo::utils::history().replace_state_with_url(&JsValue::NULL, "", Some(&address));
            }
        }
    }

    fn lane(&self, lane: Lane) -> &WorkerLane {
        match lane {
            Lane::Summary => &self.summary,
            Lane::Report => &self.report,
            Lane::Hints => &self.hints,
            Lane::Future => &self.future,
            Lane::Tasks => &self.tasks,
        }
    }
}
