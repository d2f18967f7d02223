//! Where the boxes that float over the canvas go. Each is centred on its point by the style sheet.

use automata_diagram::svg::number;
use automata_diagram::{Point, Rect};
use automata_editor::{Editor, Thing, Typing};

/// Between a box and what it stands by.
pub(super) const GAP: f64 = 8.0;

pub(super) fn at(center: Point) -> String {
    format!("left:{}px;top:{}px", number(center.x), number(center.y))
}

/// A box centred on a point of the canvas, or as near to it as keeps the box inside.
pub(super) fn inside(editor: &Editor, center: Point, size: Point) -> Rect {
    let (room, half) = (editor.camera.size, size * 0.5);
    Rect::around(Point::new(center.x.min(room.x - half.x).max(half.x), center.y.min(room.y - half.y).max(half.y)), half)
}

/// A box above or below an area of the canvas: wherever it fits and covers fewer states and labels.
pub(super) fn beside(editor: &Editor, area: Rect, size: Point) -> Rect {
    let reach = size.y / 2.0 + GAP;
    let cost = |place: &Rect| {
        let scene = editor.scene();
        let things =
            scene.states.iter().map(|state| state.bounds()).chain(scene.edges.iter().map(|edge| edge.label_box));
        (place.meets(area), things.filter(|&thing| editor.camera.area_on_screen(thing).meets(*place)).count())
    };
    let [above, below] =
        [area.min.y - reach, area.max.y + reach].map(|y| inside(editor, Point::new(area.center().x, y), size));
    std::cmp::min_by_key(above, below, cost)
}

/// The field in which something is being typed.
pub(super) fn typing_field(editor: &Editor, typing: &Typing) -> Rect {
    let lines: Vec<&str> = typing.text.split('\n').collect();
    let columns = lines.iter().map(|line| line.chars().count()).max().unwrap_or(0).clamp(3, 30);
    let least_width = if matches!(typing.thing, Thing::Note(_)) { 200 } else { 0 };
    let size = Point::new((columns * 11 + 24).max(least_width) as f64, (lines.len() * 24 + 10) as f64);
    inside(editor, editor.camera.to_screen(typing.thing.bounds(editor.scene()).center()), size)
}
