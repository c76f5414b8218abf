//! The `es_` options.

use super::{Schedules, WardOptions};
use crate::control::settings::words;
use crate::control::{Key, Settings};

/// Which meets get Kempe moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum KempeUse {
    /// All.
    Always,
    /// None.
    Never,
    /// Those with a preassigned resource that is busy for at least 80% of the cycle, which can hardly move without a
    /// swap.
    LargeLayers,
}

words!(KempeUse { "true" => KempeUse::Always, "false" => KempeUse::Never, "large_layers" => KempeUse::LargeLayers });

/// How ejection chains search. The fields are the `es_` keys of the same names.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct EjectionOptions {
    /// Repair nothing.
    pub off: bool,
    /// The lengths of chain to try, in order.
    pub schedules: Schedules,
    /// The most calls of augment functions in one attempt on a defect.
    pub max_augments: usize,
    /// The most repairs in one attempt on a defect.
    pub max_repairs: Option<usize>,
    /// The most defects that a chain may have open at once. Each attempt is first made with one.
    pub max_beam: usize,
    /// How often to go through the attempts on a defect with a hard cost. Each time the repairs come in a new order.
    pub hard_tries: usize,
    /// Work only on so many of the costliest defects in each pass.
    pub limit_defects: Option<usize>,
    /// Forget all visits before each first repair of a chain.
    pub fresh_visits: bool,
    /// Do not add the defects that a successful chain leaves to those being worked on.
    pub no_promote_defects: bool,
    /// Try all the repairs of a defect before following any, then follow the most promising first.
    pub sort_repairs: bool,
    /// Which meets get Kempe moves. Those within a split, a merge or a change of resource are made regardless.
    pub kempe_moves: KempeUse,
    /// Leave the clashes of a move in place instead of unassigning the other meets.
    pub no_ejecting_moves: bool,
    /// Try splitting a meet and moving one part, as the first repair of a chain.
    pub split_moves: bool,
    /// Try [fuzzy meet moves](crate::time::fuzzy_meet_move), as the first repair of a chain.
    pub fuzzy_moves: bool,
    /// Try node swaps before meet moves, not after.
    pub nodes_before_meets: bool,
    /// Put a vizier above the nodes under repair, so that all that runs at one time can move together.
    pub vizier_node: bool,
    /// When repairing a layer, work on the defects of the earlier layers too.
    pub layer_repair_long: bool,
    /// Let resource repair move meets.
    pub repair_times: bool,
    /// How tasks move in a ward.
    pub ward: WardOptions,
}

impl Default for EjectionOptions {
    fn default() -> Self {
        Self {
            off: false,
            schedules: Schedules::default(),
            max_augments: 120,
            max_repairs: None,
            max_beam: 2,
            hard_tries: 4,
            limit_defects: None,
            fresh_visits: false,
            no_promote_defects: false,
            sort_repairs: false,
            kempe_moves: KempeUse::Always,
            no_ejecting_moves: false,
            split_moves: true,
            fuzzy_moves: false,
            nodes_before_meets: false,
            vizier_node: false,
            layer_repair_long: false,
            repair_times: true,
            ward: WardOptions::default(),
        }
    }
}

impl Settings for EjectionOptions {
    fn keys(&mut self) -> Vec<Key<'_>> {
        let mut keys = vec![
            Key::new("es_off", &mut self.off, "Run no ejection chains"),
            Key::new("es_schedules", &mut self.schedules, "Chain lengths to try: u is unlimited, + allows revisits"),
            Key::new("es_max_augments", &mut self.max_augments, "The most augments in one attempt on a defect"),
            Key::new("es_max_repairs", &mut self.max_repairs, "The most repairs in one attempt on a defect"),
            Key::new("es_max_beam", &mut self.max_beam, "The most defects that a chain may have open at once"),
            Key::new("es_hard_tries", &mut self.hard_tries, "How often in a pass to try a defect with a hard cost"),
            Key::new("es_limit_defects", &mut self.limit_defects, "Work only on so many of the costliest defects"),
            Key::new("es_fresh_visits", &mut self.fresh_visits, "Forget all visits before each first repair"),
            Key::new("es_no_promote_defects", &mut self.no_promote_defects, "Ignore defects that chains leave behind"),
            Key::new("es_sort_repairs", &mut self.sort_repairs, "Follow the most promising repairs first"),
            Key::new("es_kempe_moves", &mut self.kempe_moves, "Kempe moves: true, false or large_layers"),
            Key::new("es_no_ejecting_moves", &mut self.no_ejecting_moves, "Use basic meet moves, not ejecting ones"),
            Key::new("es_split_moves", &mut self.split_moves, "Try splitting a meet and moving one part"),
            Key::new("es_fuzzy_moves", &mut self.fuzzy_moves, "Try rearranging the meets around a move"),
            Key::new("es_nodes_before_meets", &mut self.nodes_before_meets, "Try node swaps before meet moves"),
            Key::new("es_vizier_node", &mut self.vizier_node, "Also move all that runs at one time together"),
            Key::new("es_layer_repair_long", &mut self.layer_repair_long, "Repair earlier layers with each layer"),
            Key::new("es_repair_times", &mut self.repair_times, "Let resource repair move meets"),
        ];
        keys.extend(self.ward.keys());
        keys
    }
}
