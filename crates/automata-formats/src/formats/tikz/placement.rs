//! Where TikZ puts a node, and how it bends an edge.

use automata_diagram::tikz::{PIXELS_PER_CM, bend_of};
use automata_document::Place;
use rustc_hash::FxHashMap;

use super::styles::Setting;
use super::syntax::Node;
use crate::shared::import::place;

/// In centimetres, to the right and upwards.
type Point = [f64; 2];

/// What `right=of` adds to the distance, since it measures between outlines.
const STATE_WIDTH: f64 = 0.9;
const SIDES: [(&str, i32); 4] = [("right", 0), ("below", 90), ("left", 180), ("above", -90)];

pub(super) fn value<'a>(settings: &'a [Setting], key: &str) -> Option<&'a str> {
    settings.iter().rfind(|(own, _)| own == key).map(|(_, value)| value.as_str())
}

/// In centimetres.
fn length(text: &str) -> Option<f64> {
    let text = text.trim().trim_matches(['{', '}']);
    let units = [
        ("cm", 1.0),
        ("mm", 0.1),
        ("in", 2.54),
        ("pt", 0.0351),
        ("bp", 0.0353),
        ("em", 0.351),
        ("ex", 0.151),
        ("", 1.0),
    ];
    units.iter().find_map(|(unit, size)| Some(text.strip_suffix(unit)?.trim().parse::<f64>().ok()? * size))
}

/// Of `2cm`, or of `1cm and 2cm`, which gives the height first.
fn distances(text: &str) -> Option<Point> {
    let (height, width) = text.split_once(" and ").unwrap_or((text, text));
    Some([length(width)?, length(height)?])
}

pub(super) struct Placer<'a> {
    distance: Point,
    is_on_grid: bool,
    known: FxHashMap<&'a str, Point>,
}

impl<'a> Placer<'a> {
    pub(super) fn new(settings: &[Setting]) -> Self {
        let distance = value(settings, "node distance").and_then(distances).unwrap_or([2.0, 2.0]);
        Self { distance, is_on_grid: value(settings, "on grid").is_some(), known: FxHashMap::default() }
    }

    /// None if it is given in a way that we do not follow.
    pub(super) fn place(&mut self, node: &Node<'a>) -> Option<Place> {
        let [mut x, mut y] = node.at.map_or(Some([0.0, 0.0]), |at| self.coordinate(at))?;
        for (key, text) in &node.settings {
            if let Some(beside) = self.beside(key, text, &node.settings) {
                [x, y] = beside?;
            }
        }
        let shift = |key| value(&node.settings, key).and_then(length).unwrap_or(0.0);
        let point @ [x, y] = [x + shift("xshift"), y + shift("yshift")];
        self.known.insert(node.name, point);
        place(x * PIXELS_PER_CM, -y * PIXELS_PER_CM)
    }

    fn coordinate(&self, text: &str) -> Option<Point> {
        if let Some((x, y)) = text.split_once(',') {
            return Some([length(x)?, length(y)?]);
        }
        let Some((angle, radius)) = text.split_once(':') else { return self.known.get(text.trim()).copied() };
        let (sine, cosine) = angle.trim().parse::<f64>().ok()?.to_radians().sin_cos();
        Some([cosine, sine].map(|part| part * length(radius).unwrap_or(0.0)))
    }

    /// For `right of=p` and `below left=2cm of p`: the point, if p's is known.
    fn beside(&self, key: &str, text: &str, settings: &[Setting]) -> Option<Option<Point>> {
        let has = |word| f64::from(u8::from(key.split(' ').any(|own| own == word)));
        let way = [has("right") - has("left"), has("above") - has("below")];
        if way == [0.0, 0.0] || !key.split(' ').all(|word| word == "of" || SIDES.iter().any(|(side, _)| *side == word))
        {
            return None;
        }
        let usual = value(settings, "node distance").and_then(distances).unwrap_or(self.distance);
        let (other, distance) = if key.ends_with(" of") {
            (text, usual.map(|distance| distance / way[0].hypot(way[1])))
        } else {
            let (own, other) = text.split_once("of ")?;
            (
                other,
                distances(own)
                    .unwrap_or(usual)
                    .map(|distance| distance + if self.is_on_grid { 0.0 } else { STATE_WIDTH }),
            )
        };
        let other = self.known.get(other.trim().split('.').next().unwrap_or_default());
        Some(other.map(|other| [0, 1].map(|axis| other[axis] + way[axis] * distance[axis])))
    }
}

/// The side that an option such as `loop above` or `initial where=right` names, in our degrees.
pub(super) fn side(settings: &[Setting], word: &str) -> Option<i32> {
    let named = |(key, value): &Setting| {
        let name = key.strip_prefix(word)?.trim();
        SIDES.iter().find(|(side, _)| *side == if name == "where" { value } else { name }).map(|&(_, degrees)| degrees)
    };
    settings.iter().rev().find_map(named)
}

pub(super) fn loop_angle(settings: &[Setting]) -> Option<i32> {
    let angle = |key| value(settings, key)?.parse::<i16>().ok().map(i32::from);
    let between = |(out, back): (i32, i32)| -(out + ((back - out + 180).rem_euclid(360) - 180) / 2);
    side(settings, "loop").or(angle("out").zip(angle("in")).map(between))
}

/// How far an edge's middle lies to the left of the straight way.
pub(super) fn bend(settings: &[Setting], [ax, ay]: Place, [bx, by]: Place) -> Option<i32> {
    let angle = |key| value(settings, key).map(|text| text.parse::<f64>().unwrap_or(30.0).clamp(-150.0, 150.0));
    let straight = f64::from(ay - by).atan2(f64::from(bx - ax)).to_degrees();
    let out = value(settings, "out").and_then(|text| text.parse::<f64>().ok());
    let turn = out.map(|out| ((out - straight + 180.0).rem_euclid(360.0) - 180.0).clamp(-150.0, 150.0));
    let degrees = angle("bend left").or(angle("bend right").map(|degrees| -degrees)).or(turn)?;
    let chord = f64::from(bx - ax).hypot(f64::from(by - ay));
    let looseness = value(settings, "looseness").and_then(|text| text.parse().ok()).unwrap_or(1.0);
    place(bend_of(degrees, looseness, chord), 0.0).map(|[bend, _]| bend).filter(|&bend| bend != 0)
}
