//! Tries every way to give the bare rows their roles, and keeps those with the fewest flaws.

use automata_vocabulary::reading::{Guidance, Reading};
use rustc_hash::{FxHashMap, FxHashSet};

use super::census::{Census, marks_among, name};
use super::layout::{self, Layout, ORDERS, SURPLUSES, Surplus};
use super::lists::{self, List};
use super::moves::Spelled;
use super::row::Row;
use crate::shared::outline::Outline;
use crate::shared::vocabulary::Part;

/// No more rows before and after the transitions are as long as a transition: the states, the symbols and so on.
const MOST_LONG_BEFORE: usize = 5;
const MOST_LONG_AFTER: usize = 3;
/// Past these, no lists are looked for.
const MOST_OTHER_ROWS: usize = 300;
const MOST_LISTS_FOR_A_PART: usize = 16;

const PARTS: [Part; 4] = [Part::States, Part::Alphabet, Part::Initial, Part::Accepting];

/// What each flaw counts. Two readings with the same sum are rivals.
const MISSING_PART: usize = 1;
const OUT_OF_PLACE: usize = 1;
const UNEXPLAINED_WORDS: usize = 1;
const UNEXPLAINED_STATE: usize = 2;
const CONTRADICTION: usize = 5;

pub(super) struct Casting<'r, 'a> {
    pub(super) layout: Layout,
    /// The rows of transitions.
    pub(super) moves: Vec<&'r Row<'a>>,
    /// All the others.
    pub(super) others: Vec<&'r Row<'a>>,
    pub(super) lists: Vec<(Part, List<'a>)>,
    pub(super) census: Census<'r>,
    /// Whether a name is both a state and a symbol, though no line says that it is a symbol.
    pub(super) has_undeclared_clash: bool,
    flaws: usize,
    /// How far it is from what is usual. It only decides which of the rivals is shown first.
    oddness: (usize, isize),
}

impl<'r, 'a> Casting<'r, 'a> {
    /// The rows that got no role.
    pub(super) fn unlisted(&self) -> impl Iterator<Item = &'r Row<'a>> {
        let is_listed = |index: usize| self.lists.iter().any(|(_, list)| list.rows.contains(&index));
        self.others.iter().enumerate().filter(move |&(index, _)| !is_listed(index)).map(|(_, row)| *row)
    }
}

pub(super) struct Search<'r, 'a> {
    pub(super) rows: &'r [Row<'a>],
    pub(super) outline: &'r Outline,
    pub(super) guidance: &'r Guidance,
}

impl<'r, 'a: 'r> Search<'r, 'a> {
    /// The best first, and then its rivals.
    pub(super) fn castings(&self) -> Vec<Casting<'r, 'a>> {
        let is_candidate =
            |row: &&Row| row.is_long() && row.part.map_or(self.outline.moves.is_empty(), |part| part == Part::Moves);
        let long: Vec<&Row> = self.rows.iter().filter(is_candidate).collect();
        let has_surplus = long.iter().any(|row| row.tokens.len() > 3);
        let chosen = ORDERS.iter().find(|(_, reading)| self.guidance.readings.contains(reading));
        let mut best = Vec::new();
        for &(order, _) in ORDERS.iter().filter(|&own| chosen.is_none_or(|chosen| chosen == own)) {
            for &surplus in &SURPLUSES[..if has_surplus { SURPLUSES.len() } else { 1 }] {
                self.try_layout(Layout { order, surplus }, &long, &mut best);
            }
        }
        best.sort_by_key(|casting| casting.oddness);
        best
    }

    /// Whether a name that stands late in a long row is a state for some other reason: it is declared, it stands where
    /// every transition has a state, or a row that is not like the transitions lists it.
    fn vouching(&self, layout: Layout) -> impl Fn(&str, &Row) -> bool {
        let (width, alike) = layout::commonest(self.rows);
        let [from, _, to] = layout.order.0;
        let declared = [Part::States, Part::Initial, Part::Accepting]
            .into_iter()
            .flat_map(|part| self.outline.declared.members(part));
        let mut sure: FxHashSet<&str> = declared.map(|(_, name)| name).collect();
        let mut listed_on = FxHashMap::<&str, usize>::default();
        for row in self.rows {
            let is_list = row.part != Some(Part::Moves) && (row.tokens.len() != width || alike.len() == 1);
            for (at, token) in row.tokens.iter().enumerate() {
                if ((at == from || at == to) && row.is_long())
                    || (is_list && *listed_on.entry(name(token)).or_insert(row.line) != row.line)
                {
                    sure.insert(name(token));
                }
            }
        }
        move |state, row| sure.contains(state) || listed_on.get(state).is_some_and(|&line| line != row.line)
    }

    fn try_layout(&self, layout: Layout, long: &[&'r Row<'a>], best: &mut Vec<Casting<'r, 'a>>) {
        let vouches = (layout.surplus != Surplus::InCells).then(|| self.vouching(layout));
        let read = |row: &&'r Row<'a>| {
            let moves = layout.moves(row)?;
            let is_known = |state: &str| vouches.as_ref().is_none_or(|vouches| vouches(name(state), row));
            let are_known = moves.iter().all(|[from, _, to]| is_known(from) && is_known(to));
            (moves.len() == 1 || row.is_users || are_known).then_some((*row, moves))
        };
        let fitting: Vec<(&Row, Vec<Spelled>)> = long.iter().filter_map(read).collect();
        let is_open = |(row, _): &&(&Row, Vec<Spelled>)| row.part.is_none();
        let before = fitting.iter().take(MOST_LONG_BEFORE).take_while(is_open).count();
        let after = fitting[before..].iter().rev().take(MOST_LONG_AFTER).take_while(is_open).count();
        let after_any = fitting.iter().rev().take(MOST_LONG_AFTER).take_while(is_open).count();
        let middle = before..fitting.len() - after;
        let mut core = Census::default();
        for step in &self.outline.moves {
            for target in
                step.targets.members.iter().map(String::as_str).chain(step.targets.members.is_empty().then_some(""))
            {
                core.add([&step.from, &step.symbol, target]);
            }
        }
        fitting[middle.clone()].iter().flat_map(|(_, moves)| moves).for_each(|&spelled| core.add(spelled));
        if self.has_undeclared_clash(&core) && best.first().is_some_and(|other| other.flaws < CONTRADICTION) {
            return;
        }
        // A row that fits in with the others as only a transition can is no list, and nor is any further inside.
        let is_plain = |(_, moves): &(&Row, Vec<Spelled>)| matches!(moves[..], [only] if core.is_usual(only));
        let latest_start = fitting[..before].iter().position(is_plain).unwrap_or(before);
        let earliest_end = fitting.len() - fitting.iter().rev().take(after_any).position(is_plain).unwrap_or(after_any);
        for start in 0..=latest_start {
            for end in (earliest_end..=fitting.len()).rev().filter(|&end| end > start || fitting.is_empty()) {
                let mut census = core.clone();
                let outer = (start..middle.start.min(end)).chain(middle.end.max(start)..end);
                outer.flat_map(|index| &fitting[index].1).for_each(|&spelled| census.add(spelled));
                let casting = self.cast(layout, fitting[start..end].iter().map(|&(row, _)| row).collect(), census);
                if best.first().is_none_or(|other| casting.flaws <= other.flaws) {
                    best.retain(|other| other.flaws == casting.flaws);
                    best.push(casting);
                }
            }
        }
    }

    /// With the best choice of lists among the rows that are not these transitions.
    fn cast(&self, layout: Layout, moves: Vec<&'r Row<'a>>, census: Census<'r>) -> Casting<'r, 'a> {
        let mut taken = moves.iter().peekable();
        let others: Vec<&Row> =
            self.rows.iter().filter(|&row| taken.next_if(|own| std::ptr::eq(**own, row)).is_none()).collect();
        let (flaws, oddness, lists) = if others.len() > MOST_OTHER_ROWS {
            (others.len() * UNEXPLAINED_STATE, 0, Vec::new())
        } else {
            let first_move = moves.first().and_then(|row| Some((row.line, layout.moves(row)?.first()?[0])));
            let first_move = first_move.or(self.outline.moves.first().map(|step| (step.line, step.from.as_str())));
            Choice { search: self, rows: &others, census: &census, first_move }.best()
        };
        let has_undeclared_clash = self.has_undeclared_clash(&census);
        let contradictions = self.contradictions(&census) + usize::from(has_undeclared_clash);
        let (first, last) = (moves.first().map(|row| row.line), moves.last().map(|row| row.line));
        let is_among_moves = |row: &&&Row| row.part.is_none() && first < Some(row.line) && Some(row.line) < last;
        let flaws = flaws
            + (others.iter().filter(is_among_moves).count() + usize::from(census.has_stray_numbers())) * OUT_OF_PLACE;
        let fit = census.passed_states() as isize - census.clashes() as isize;
        let flaws = flaws + contradictions * CONTRADICTION + usize::from(census.moves == 0) * CONTRADICTION;
        Casting { layout, moves, others, lists, census, has_undeclared_clash, flaws, oddness: (oddness, -fit) }
    }

    fn has_undeclared_clash(&self, census: &Census) -> bool {
        let declared = || self.outline.declared.members(Part::Alphabet).map(|(_, symbol)| symbol).collect();
        census.has_odd_clash() && !census.symbols.is_subset(&declared())
    }

    /// How many of the declared parts disagree with the transitions.
    fn contradictions(&self, census: &Census) -> usize {
        let listed = |part| self.outline.declared.members(part).map(|(_, name)| name).collect::<FxHashSet<_>>();
        let lacks = |part, used: &FxHashSet<&str>, spare| {
            !listed(part).is_empty() && used.difference(&listed(part)).count() > spare
        };
        let is_foreign =
            |part| listed(part).difference(&listed(Part::States)).any(|state| !census.states.contains(state));
        let found = [
            lacks(Part::States, &census.states, 0),
            lacks(Part::Alphabet, &census.symbols, 0),
            lacks(Part::Alphabet, &census.symbols, 1),
            is_foreign(Part::Initial),
            is_foreign(Part::Accepting),
        ];
        found.into_iter().filter(|&is_found| is_found).count()
    }
}

/// Whether a row is only numbers that count the states, the symbols or the transitions. Three are rather a transition,
/// except at the top.
pub(super) fn is_counts(row: &Row, census: &Census) -> bool {
    !row.is_users
        && (row.is_first || !row.is_long())
        && row.tokens.iter().all(|token| token.parse().is_ok_and(|number| census.is_count(number)))
}

/// The choice of a list for each part, given the transitions.
struct Choice<'c, 'r, 'a> {
    search: &'c Search<'r, 'a>,
    rows: &'c [&'r Row<'a>],
    census: &'c Census<'r>,
    /// Its line and its source.
    first_move: Option<(usize, &'c str)>,
}

type Chosen<'a> = Vec<(Part, List<'a>)>;

/// `unexplained` and `are_keyed` go by row, and `open` are the parts that nothing else gives.
fn flaws(chosen: &Chosen, unexplained: &[usize], are_keyed: &[bool], open: &[Part]) -> usize {
    let explained: usize = chosen.iter().flat_map(|(_, list)| &unexplained[list.rows.clone()]).sum();
    // Several initial states are no likelier than none.
    let is_missing = |part: &&Part| {
        let is_fair = |(own, list): &(Part, List)| own == *part && (*own != Part::Initial || list.names.len() == 1);
        open.contains(part) && !chosen.iter().any(is_fair)
    };
    // A line such as `koniec: q` is likelier to give the part than any row that could be something else.
    let keyed = are_keyed.iter().filter(|&&is_keyed| is_keyed).count()
        - chosen.iter().filter(|(_, list)| are_keyed[list.rows.start]).count();
    let missing = [Part::Initial, Part::Accepting].iter().filter(is_missing).count().saturating_sub(keyed);
    unexplained.iter().sum::<usize>() - explained + missing * MISSING_PART
}

impl<'a> Choice<'_, '_, 'a> {
    /// The flaws, the oddness and the lists.
    fn best(&self) -> (usize, usize, Chosen<'a>) {
        let lists: Vec<List> =
            (0..self.rows.len()).flat_map(|first| lists::starting_at(self.rows, first, self.census)).collect();
        // Each with the first row that lists it. A state that has no transition needs another list to vouch for it.
        let mut listed_in = FxHashMap::<&str, Option<usize>>::default();
        listed_in.extend(self.search.outline.declared.members(Part::States).map(|(_, name)| (name, None)));
        for list in lists.iter().filter(|list| list.fits(Part::States, self.census, &|_, _| true)) {
            for token in &list.names {
                listed_in.entry(name(token)).or_insert(Some(list.rows.start));
            }
        }
        let is_state = |name: &str, list: &List| {
            self.census.states.contains(name) || listed_in.get(name).is_some_and(|&row| row != Some(list.rows.start))
        };
        let (given, contradictions) = self.given(&lists, &is_state);
        let open: Vec<Part> = PARTS.into_iter().filter(|&part| !self.is_given(part)).collect();
        let mut choices = vec![given];
        for &part in &open {
            let is_open = |list: &&List| {
                self.rows[list.rows.start].part.is_none()
                    && (!list.has_key || matches!(part, Part::States | Part::Alphabet))
            };
            let options: Vec<&List> = lists
                .iter()
                .filter(is_open)
                .filter(|list| list.fits(part, self.census, &is_state))
                .take(MOST_LISTS_FOR_A_PART)
                .collect();
            for index in 0..choices.len() {
                for &list in &options {
                    if choices[index]
                        .iter()
                        .all(|(_, other)| other.rows.end <= list.rows.start || list.rows.end <= other.rows.start)
                    {
                        choices.push([&choices[index][..], &[(part, list.clone())]].concat());
                    }
                }
            }
        }
        let unexplained: Vec<usize> = self.rows.iter().map(|row| self.cost_if_unexplained(row)).collect();
        let is_keyed = |(row, &cost): (&&Row, &usize)| {
            row.part.is_none() && cost == UNEXPLAINED_STATE && lists::has_key(row, self.census)
        };
        let are_keyed: Vec<bool> = self.rows.iter().zip(&unexplained).map(is_keyed).collect();
        let judged = choices.into_iter().map(|chosen| {
            (
                flaws(&chosen, &unexplained, &are_keyed, &open) + contradictions * CONTRADICTION,
                self.oddness(&chosen),
                chosen,
            )
        });
        judged.min_by_key(|&(flaws, oddness, _)| (flaws, oddness)).expect("no list at all is a choice")
    }

    /// The lists whose part is said, and how many of those disagree with the transitions.
    fn given(&self, lists: &[List<'a>], is_state: &impl Fn(&str, &List) -> bool) -> (Chosen<'a>, usize) {
        let (mut given, mut contradictions) = (Chosen::new(), 0);
        for (index, row) in self.rows.iter().enumerate() {
            let is_free = given.last().is_none_or(|(_, last)| last.rows.end <= index);
            let Some(part) = row.part.filter(|&part| part != Part::Moves && is_free) else { continue };
            let own: Vec<&List> = lists.iter().filter(|list| list.rows.start == index).collect();
            // A heading's number is a name, unless it is no fair one.
            let plain = own.iter().rfind(|list| list.rows.len() == 1);
            let fitting = plain.into_iter().chain(&own).find(|list| list.fits(part, self.census, is_state));
            if fitting.is_none()
                && matches!(part, Part::States | Part::Alphabet)
                && is_counts(row, self.census)
                && self.rows.iter().filter(|other| other.part == row.part).count() == 1
            {
                continue;
            }
            let is_alone = self.rows.iter().filter(|other| other.part == row.part).count() == 1;
            contradictions += usize::from(fitting.is_none() && is_alone);
            given.extend(fitting.or(plain).map(|&list| (part, list.clone())));
        }
        (given, contradictions)
    }

    fn is_given(&self, part: Part) -> bool {
        let declared = &self.search.outline.declared;
        let in_rows = marks_among(self.rows.iter().flat_map(|row| &row.tokens).copied());
        let is_marked =
            in_rows.with(self.census.marks).has(part) || declared.marked.iter().any(|(_, marks)| marks.has(part));
        let [start_mark, accepting_mark] = self.search.guidance.own_marks();
        let own_marks = [(Part::Initial, start_mark), (Part::Accepting, accepting_mark)];
        let has_own_mark = own_marks.iter().any(|&(own, mark)| own == part && !mark.is_empty());
        declared.may_have(part) || is_marked || has_own_mark || self.rows.iter().any(|row| row.part == Some(part))
    }

    fn cost_if_unexplained(&self, row: &Row) -> usize {
        match row.tokens.iter().any(|token| self.census.states.contains(name(token))) {
            _ if is_counts(row, self.census) => 0,
            true => UNEXPLAINED_STATE,
            false if row.is_long() => UNEXPLAINED_STATE,
            false => UNEXPLAINED_WORDS,
        }
    }

    fn oddness(&self, chosen: &Chosen) -> usize {
        let list = |wanted| chosen.iter().find(|(part, _)| *part == wanted).map(|(_, list)| list);
        let is_swapped = self.search.guidance.readings.contains(&Reading::AcceptingFirst);
        let of_marks = match (list(Part::Initial), list(Part::Accepting)) {
            (Some(start), Some(accepting)) => {
                let is_set = self.rows[start.rows.start].text.starts_with('{');
                let is_dead = start.names.iter().any(|state| !self.census.sources.contains(name(state)));
                usize::from((accepting.rows.start < start.rows.start) != is_swapped) * 2
                    + usize::from(is_set) * 3
                    + usize::from(is_dead)
            }
            (Some(start), None) => {
                let leads = self
                    .first_move
                    .is_some_and(|(line, from)| self.rows[start.rows.start].line < line && start.names == [from]);
                if leads && !is_swapped { 0 } else { 2 }
            }
            (None, _) => 1,
        };
        let late = chosen.iter().filter(|(part, own)| {
            matches!(part, Part::States | Part::Alphabet)
                && list(Part::Initial).is_some_and(|start| start.rows.start < own.rows.start)
        });
        let counts = self.rows.len() - chosen.iter().map(|(_, list)| list.rows.len()).sum::<usize>();
        // A count comes before what it counts.
        let is_count_late = |index: &usize| {
            chosen.iter().all(|(_, list)| list.rows.end <= *index || list.rows.start > *index)
                && list(Part::Initial).is_some_and(|start| start.rows.start < *index)
        };
        // Before the start, a list of all the states is rather just that.
        let accepts_everywhere = list(Part::States).is_none()
            && list(Part::Accepting).is_some_and(|own| {
                own.names.len() >= self.census.states.len()
                    && list(Part::Initial).is_none_or(|start| own.rows.start < start.rows.start)
            });
        usize::from(accepts_everywhere) * 3
            + of_marks
            + late.count()
            + counts
            + (0..self.rows.len()).filter(is_count_late).count()
    }
}
