//! Takes a student's work from one version of a sheet to the next.

use crate::references::Renaming;
use crate::{Document, Item, Setting};

impl Document {
    /// Whether it is a sheet that nobody has worked on or signed.
    pub fn is_fresh_sheet(&self) -> bool {
        let is_signed =
            [Setting::Student, Setting::StudentId].iter().any(|&key| !self.view.settings.get(key).is_empty());
        !is_signed && self.items.iter().all(|item| item.task().is_some() && !self.is_answered(item))
    }

    /// Takes over the answers to the exercises that have not changed, and gives how many there were. If there were
    /// any, the student's name and own items come too.
    pub fn carry_over(&mut self, earlier: &Self) -> usize {
        let count = self.fill_blanks(earlier);
        if count > 0 {
            for key in [Setting::Student, Setting::StudentId] {
                self.view.settings.set(key, earlier.view.settings.get(key));
            }
            let own = earlier.items.iter().filter(|item| item.exercise.is_none()).cloned().collect();
            self.add_items_following(own, self.moved_exercises(earlier));
        }
        count
    }

    /// The unchanged exercises that have another name here, as when one has been put in before them.
    fn moved_exercises(&self, earlier: &Self) -> Vec<Renaming> {
        let renaming = |old: &Item| {
            let alike = self.items.iter().filter(|item| self.is_unchanged(item, earlier, old));
            Some((old.name.clone(), alike.min_by_key(|item| item.name != old.name)?.name.clone()))
        };
        earlier.items.iter().filter_map(renaming).filter(|(old, new)| old != new).collect()
    }

    /// Takes over the answers to the unchanged exercises that have none here, and gives how many there were.
    pub fn fill_blanks(&mut self, earlier: &Self) -> usize {
        let mut answered: Vec<&Item> = earlier.items.iter().filter(|item| earlier.is_answered(item)).collect();
        let mut count = 0;
        for index in 0..self.items.len() {
            let found = answered.iter().position(|old| self.is_unchanged(&self.items[index], earlier, old));
            let Some(old) = found.map(|place| answered.remove(place)) else { continue };
            if self.is_answered(&self.items[index]) {
                continue;
            }
            let new = &mut self.items[index];
            let is_marked_alike = new.task().zip(old.task()).is_some_and(|(new, old)| new.is_marked_like(old));
            *new = Item { name: new.name.clone(), exercise: new.exercise.clone(), ..old.clone() };
            if let Some(mut progress) = earlier.view.progress.0.get(&old.name).cloned() {
                progress.is_solved &= is_marked_alike;
                self.view.progress.0.insert(new.name.clone(), progress);
            }
            count += 1;
        }
        count
    }

    fn is_unchanged(&self, item: &Item, earlier: &Self, old: &Item) -> bool {
        let (Some(task), Some(old_task)) = (item.task(), old.task()) else { return false };
        let starts = self.view.progress.start(&item.name).zip(earlier.view.progress.start(&old.name));
        task.has_same_task(old_task)
            && (task.title == old_task.title || task.statement == old_task.statement)
            && starts.is_none_or(|(start, old_start)| start == old_start)
    }
}
