use automata_diagram::Point;
use automata_diagram::svg::number;
use automata_editor::{Editor, Typing};

/// The style that centres a box on a point of the canvas, or as near to it as keeps the box inside.
pub(super) fn centred(editor: &Editor, at: Point, size: Point) -> String {
    let (room, half) = (editor.camera.size, size * 0.5);
    let left = at.x.min(room.x - half.x).max(half.x);
    let top = at.y.min(room.y - half.y).max(half.y);
    format!("left:{}px;top:{}px", number(left), number(top))
}

/// Where on the canvas something is being typed.
pub(super) fn typing_spot(editor: &Editor, typing: &Typing) -> Point {
    editor.camera.to_screen(typing.thing.bounds(editor.scene()).center())
}
