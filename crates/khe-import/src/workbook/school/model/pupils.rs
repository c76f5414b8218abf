//! The pupils of a class who have all their lessons together.

use std::collections::HashMap;

use super::School;
use super::lessons::Member;
use crate::encoding::sorted;
use crate::limits::MAX_CLASS_COMBINATIONS;

/// A whole class, or those of it who are in one group of each division that some lesson uses.
#[derive(Clone, Debug)]
pub(crate) struct Pupils {
    pub(crate) class: usize,
    /// "7A", or "7A (Boys, French)".
    pub(crate) name: String,
    /// Every lesson that they are in, with all the electives that they choose among.
    pub(crate) offered: Vec<usize>,
    /// The same with only the first of each block, which stands for the others.
    pub(crate) lessons: Vec<usize>,
    /// How many such sets their class has.
    pub(crate) one_of: usize,
}

impl School<'_> {
    pub(super) fn divide_classes(&mut self) {
        let mut order = Vec::from_iter(0..self.lessons.len());
        order.sort_by_key(|&it| &self.lessons[it].id);
        let mut of_class = vec![Vec::new(); self.classes.items.len()];
        for index in order {
            self.lessons[index].members.iter().for_each(|&member| of_class[member.class].push((index, member.group)));
        }
        for (class, lessons) in of_class.iter().enumerate() {
            let combinations = self.combinations(class, sorted(lessons.iter().filter_map(|it| Some(it.1?.0))));
            if !self.spend(combinations.len() * (lessons.len() + self.week.days.len()) * 10) {
                return;
            }
            for groups in &combinations {
                let attended = lessons.iter().filter(|it| it.1.is_none_or(|group| groups.contains(&group)));
                let mut offered = Vec::from_iter(attended.map(|it| it.0));
                offered.dedup();
                let names = groups.iter().filter_map(|&group| self.group_name(Member { class, group: Some(group) }));
                let name = match (self.classes.name(class), &Vec::from_iter(names)[..]) {
                    (class, _) if combinations.len() == 1 => class.to_owned(),
                    (class, [group]) => format!("{class} {group}"),
                    (class, groups) => format!("{class} ({})", groups.join(", ")),
                };
                let lessons = self.first_of_each_block(&offered);
                self.pupils.push(Pupils { class, name, offered, lessons, one_of: combinations.len() });
            }
        }
    }

    pub(crate) fn first_of_each_block(&self, lessons: &[usize]) -> Vec<usize> {
        let mut seen = std::collections::HashSet::new();
        lessons.iter().copied().filter(|&it| self.lessons[it].block.is_none_or(|block| seen.insert(block))).collect()
    }

    /// Each way to take one group from each of these divisions.
    fn combinations(&self, class: usize, divisions: Vec<usize>) -> Vec<Vec<(usize, usize)>> {
        let mut all = vec![Vec::new()];
        for division in divisions {
            let groups = self.classes[class].divisions[division].len();
            if all.len() * groups > MAX_CLASS_COMBINATIONS {
                let cause = format!("the groups of this class make over {MAX_CLASS_COMBINATIONS} combinations");
                self.faults.error(self.classes.place(class).clone(), cause, "put its electives in blocks instead");
                return Vec::new();
            }
            let longer = |some: Vec<_>| (0..groups).map(move |group| [&some[..], &[(division, group)]].concat());
            all = all.into_iter().flat_map(longer).collect();
        }
        all
    }

    /// The pupils in each lesson. Unless its row says, groups and electives take equal shares of a class.
    pub(super) fn sizes(&self) -> Vec<usize> {
        let mut sizes = vec![0.0; self.lessons.len()];
        for pupils in &self.pupils {
            let size = self.classes[pupils.class].size.as_ref().map_or(0, |size| size.0) as f64 / pupils.one_of as f64;
            let mut electives = HashMap::<usize, f64>::new();
            pupils
                .offered
                .iter()
                .filter_map(|&it| self.lessons[it].block)
                .for_each(|it| *electives.entry(it).or_default() += 1.0);
            for &lesson in &pupils.offered {
                sizes[lesson] += size / self.lessons[lesson].block.map_or(1.0, |block| electives[&block]);
            }
        }
        // Thirds may add up to a little over a whole.
        let whole = |size: f64| (size - 1e-6).ceil() as usize;
        self.lessons.iter().zip(sizes).map(|(it, size)| it.size.as_ref().map_or(whole(size), |size| size.0)).collect()
    }
}
