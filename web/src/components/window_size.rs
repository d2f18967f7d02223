use automata_app::StageAction;
use automata_app::stage::Window;
use automata_diagram::Point;
use web_sys::Element;
use yew::prelude::*;

use crate::platform::dom::SizeWatcher;
use crate::store::use_store;

/// For the element that fills the screen's working area. The app is told its size, and lays diagrams out for that.
#[hook]
pub(super) fn use_working_area() -> NodeRef {
    let node = use_node_ref();
    let store = use_store();
    use_effect_with((node.clone(), store), |(node, store)| {
        let element: Element = node.cast().expect("an effect runs once its element is there");
        let on_resize = store.callback(|size: Point| StageAction::Resize(Window::new(size.x, size.y)));
        let watcher = SizeWatcher::new(&element, move |size| on_resize.emit(size));
        move || drop(watcher)
    });
    node
}
