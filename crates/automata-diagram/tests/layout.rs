use automata_diagram::{Hit, Lettering, Memory, Point, Scene, lay_out, svg};
use automata_document::{Drawing, DrawnState};

fn lettering() -> Lettering {
    Lettering::new('ε')
}

fn drawing(count: usize, moves: impl IntoIterator<Item = (usize, char, usize)>) -> Drawing {
    let states =
        (0..count).map(|index| DrawnState { name: format!("q{index}"), initial: index == 0, ..DrawnState::default() });
    let mut drawing = Drawing { states: states.collect(), ..Drawing::default() };
    for (from, symbol, to) in moves {
        drawing.connect(from, to, vec![vec![symbol.into()]]);
    }
    drawing
}

fn random_dfa(count: usize, seed: u64) -> Drawing {
    let mut random = fastrand::Rng::with_seed(seed);
    drawing(
        count,
        (0..count)
            .flat_map(|from| [(from, 'a', (from + 1) % count), (from, 'b', random.usize(..count))])
            .collect::<Vec<_>>(),
    )
}

#[test]
fn nothing_overlaps_and_the_start_is_on_the_left() {
    for seed in 0..24 {
        let mut input = random_dfa(1 + seed as usize / 2, seed);
        input.states[seed as usize / 3].name = "{q0,q1,q2,q3}".into();
        let laid_out = lay_out(&input, lettering(), &mut Memory::default());
        let scene = Scene::new(&laid_out, lettering());
        let faults = scene.faults();
        assert_eq!(
            (faults.overlapping_states, faults.edges_through_states, faults.touching_labels),
            (0, 0, 0),
            "seed {seed}"
        );
        assert!(scene.states.iter().all(|state| state.center.x >= scene.states[0].center.x), "seed {seed}");
        assert_eq!(laid_out, lay_out(&input, lettering(), &mut Memory::default()));
    }
}

#[test]
fn a_small_edit_moves_few_states() {
    let mut moved = 0;
    for seed in 0..10 {
        let (mut input, mut memory) = (random_dfa(8, seed), Memory::default());
        let before = lay_out(&input, lettering(), &mut memory);
        input.states.push(DrawnState { name: "new".into(), ..DrawnState::default() });
        input.connect(seed as usize % 8, 8, vec![vec!["c".into()]]);
        let after = lay_out(&input, lettering(), &mut memory);
        moved += before
            .states
            .iter()
            .zip(&after.states)
            .filter(|(old, new)| Point::from(old.at.unwrap()).distance(new.at.unwrap().into()) > 40.0)
            .count();
    }
    assert!(moved <= 8, "{moved} of 80 states moved");
}

#[test]
fn edges_avoid_states_and_each_other_and_faults_are_seen() {
    let mut row = drawing(3, [(0, 'a', 1), (1, 'b', 0), (0, 'c', 2)]);
    for (index, state) in (0..).zip(&mut row.states) {
        state.at = Some([index * 150, 0]);
    }
    let scene = Scene::new(&row, lettering());
    assert!(scene.edges[0].curve.at(0.5).y < -10.0 && scene.edges[1].curve.at(0.5).y > 10.0);
    assert_eq!(scene.faults().edges_through_states, 0);
    let hits = [Point::new(150.0, 0.0), Point::new(300.0, 28.0), Point::new(-50.0, 0.0), Point::new(0.0, 300.0)]
        .map(|point| scene.hit(point, 7.0));
    assert_eq!(hits, [Some(Hit::State(1)), Some(Hit::Rim(2)), Some(Hit::StartArrow(0)), None]);
    row.edges[2].bend = Some(0);
    assert_eq!(Scene::new(&row, lettering()).faults().edges_through_states, 1);
    row.states[1].at = Some([0, 0]);
    let crowded = Scene::new(&row, lettering());
    assert_eq!(crowded.faults().overlapping_states, 1);
    assert!(!svg::document(&crowded, &[]).contains("NaN"));
}
