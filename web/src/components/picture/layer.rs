use automata_diagram::svg::Paint;
use web_sys::Element;
use yew::NodeRef;

/// An element with a child for each shape. It writes the markup of the shapes that change, and touches no other, which
/// is far quicker for thousands of shapes than comparing trees of nodes.
pub(super) struct Layer<Shape> {
    pub(super) node: NodeRef,
    markup: fn(&Shape, Paint) -> String,
    /// What each child now shows.
    drawn: Vec<(Shape, Paint)>,
}

impl<Shape: Clone + PartialEq> Layer<Shape> {
    pub(super) fn new(markup: fn(&Shape, Paint) -> String) -> Self {
        Self { node: NodeRef::default(), markup, drawn: Vec::new() }
    }

    /// Draws at most `allowance` shapes, and takes them off it.
    pub(super) fn patch(&mut self, shapes: &[Shape], paints: &[Paint], allowance: &mut usize) {
        let Some(element) = self.node.cast::<Element>() else { return };
        let paint = |index: usize| paints.get(index).copied().unwrap_or_default();
        let markup = self.markup;
        let draw =
            |index: usize| if paint(index).absent { "<g/>".into() } else { markup(&shapes[index], paint(index)) };

        let is_stale = |&index: &usize| self.drawn[index].0 != shapes[index] || self.drawn[index].1 != paint(index);
        let mut stale: Vec<usize> = (0..self.drawn.len().min(shapes.len())).filter(is_stale).collect();
        let surplus = self.drawn.len().saturating_sub(shapes.len());
        // Writing many children at once is quicker than replacing them one by one.
        if stale.len() + surplus > 20 + shapes.len() / 3 {
            element.set_inner_html("");
            self.drawn.clear();
            stale.clear();
        }

        while self.drawn.len() > shapes.len() {
            self.drawn.pop();
            if let Some(child) = element.last_element_child() {
                child.remove();
            }
        }

        let children = element.children();
        for index in stale.into_iter().take(*allowance) {
            if let Some(child) = children.item(index as u32) {
                child.set_outer_html(&draw(index));
            }
            self.drawn[index] = (shapes[index].clone(), paint(index));
            *allowance -= 1;
        }

        let new = self.drawn.len()..shapes.len().min(self.drawn.len() + *allowance);
        if !new.is_empty() {
            *allowance -= new.len();
            _ = element.insert_adjacent_html("beforeend", &new.clone().map(draw).collect::<String>());
            self.drawn.extend(new.map(|index| (shapes[index].clone(), paint(index))));
        }
    }
}
