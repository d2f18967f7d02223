//! Puts the outermost pieces in one row, or in several that run to and fro.

use automata_document::Drawing;

use super::block::{Block, COLUMN};
use super::pieces::{Piece, pieces};
use crate::Point;

const MOST_ROWS: usize = 6;
const ROW_GAP: f64 = 44.0;

/// The fewest rows first. None unless the drawing has the shape of Thompson's construction.
pub(in crate::layout) fn layouts(drawing: &Drawing) -> Vec<Drawing> {
    let Some(pieces) = pieces(drawing) else { return Vec::new() };
    let blocks: Vec<Block> = pieces.iter().map(|piece| Block::of_piece(piece, drawing)).collect();
    let mut layouts: Vec<Drawing> =
        (1..=MOST_ROWS.min(blocks.len())).map(|count| stacked(drawing, &narrowest_rows(&blocks, count))).collect();
    if let Some([there, back]) = doubled_back(&pieces, &blocks, drawing) {
        layouts.push(stacked(drawing, &[&there, &back]));
    }
    layouts
}

/// Two rows that turn in the middle of the longest piece, if that is a star or the like round a row. Its start then
/// stands above its end, and its arcs become short straight lines.
fn doubled_back(pieces: &[Piece], blocks: &[Block], drawing: &Drawing) -> Option<[Vec<Block>; 2]> {
    let longest = (0..blocks.len()).max_by(|&a, &b| blocks[a].length.total_cmp(&blocks[b].length))?;
    let Piece { start, end, alternatives } = &pieces[longest];
    let [inner] = &alternatives[..] else { return None };
    let halves = (1..inner.len()).map(|cut| [&inner[..cut], &inner[cut..]].map(|half| Block::of_row(half, drawing)));
    let length = |[there, back]: &[Block; 2]| there.length.max(back.length);
    let mut halves = halves.min_by(|a, b| length(a).total_cmp(&length(b)))?;
    let common = length(&halves);
    for half in &mut halves {
        half.stretch_to(common);
    }
    let [there, back] = halves;
    Some([
        [&blocks[..longest], &[Block::of_state(*start), there]].concat(),
        [&[back, Block::of_state(*end)], &blocks[longest + 1..]].concat(),
    ])
}

/// At most this many rows, with the longest as short as it can be.
fn narrowest_rows(blocks: &[Block], count: usize) -> Vec<&[Block]> {
    let widths = (1..).map(|columns| f64::from(columns) * COLUMN);
    widths.map(|width| rows_within(blocks, width)).find(|rows| rows.len() <= count).expect("one row fits at last")
}

fn rows_within(mut blocks: &[Block], width: f64) -> Vec<&[Block]> {
    let mut rows = Vec::new();
    while !blocks.is_empty() {
        let length = |count: usize| blocks[..count].iter().map(|block| block.length + COLUMN).sum::<f64>();
        let count = (2..=blocks.len()).take_while(|&count| length(count) <= width).last().unwrap_or(1);
        let (row, rest) = blocks.split_at(count);
        rows.push(row);
        blocks = rest;
    }
    rows
}

/// Each row starts under the end of the one before, and runs the other way.
fn stacked(drawing: &Drawing, rows: &[&[Block]]) -> Drawing {
    let mut layout = drawing.clone();
    let (mut x, mut top, mut direction) = (0.0, 0.0, 1.0);
    for row in rows {
        let y = top - row.iter().map(Block::top).fold(0.0, f64::min);
        for block in *row {
            for &(state, at) in &block.places {
                layout.states[state].at = Some(Point::new(x + at.x * direction, y + at.y).place());
            }
            for &((from, to), bend) in &block.bends {
                if let Some(edge) = drawing.edge(from, to) {
                    layout.edges[edge].bend = Some((bend * direction).round() as i32);
                }
            }
            x += (block.length + COLUMN) * direction;
        }
        x -= COLUMN * direction;
        top = y + row.iter().map(Block::bottom).fold(0.0, f64::max) + ROW_GAP;
        direction = -direction;
    }
    // Round a single symbol, the way back is an arc and the way there is straight.
    for (index, edge) in drawing.edges.iter().enumerate() {
        if drawing.edge(edge.to, edge.from).is_some() {
            layout.edges[index].bend.get_or_insert(0);
        }
    }
    layout
}
