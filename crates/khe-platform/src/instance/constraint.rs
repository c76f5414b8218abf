//! A rule with its weight and its cost function.

use super::{Extension, Rule};
use crate::{Cost, CostFunction};

/// A rule, with the price of breaking it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Constraint {
    /// What files refer to it by. Unique among constraints.
    pub id: String,
    /// What people call it.
    pub name: String,
    /// Whether its cost is hard.
    pub required: bool,
    /// What multiplies the cost function; 0 to 1000.
    pub weight: u32,
    /// How a deviation becomes a cost.
    pub cost_function: CostFunction,
    /// What it asks for. If it has an [extension](Self::extension), this is the nearest standard rule that never costs
    /// more, and the builder refuses any other: use [`set_rule`](Self::set_rule) to replace both.
    pub rule: Rule,
    extension: Option<Box<Extension>>,
}

impl Constraint {
    /// A required, linear constraint of weight 1, whose name is its id.
    pub fn hard(id: impl Into<String>, rule: Rule) -> Self {
        Self { required: true, ..Self::soft(id, 1, rule) }
    }

    /// A linear constraint that is not required, whose name is its id.
    pub fn soft(id: impl Into<String>, weight: u32, rule: Rule) -> Self {
        let id = id.into();
        Self {
            name: id.clone(),
            id,
            required: false,
            weight,
            cost_function: CostFunction::Linear,
            rule,
            extension: None,
        }
    }

    /// As [`hard`](Self::hard), for a rule that the standard formats lack.
    pub fn hard_extension(id: impl Into<String>, extension: impl Into<Extension>) -> Self {
        Self { required: true, ..Self::soft_extension(id, 1, extension) }
    }

    /// As [`soft`](Self::soft), for a rule that the standard formats lack. If a standard rule means exactly the same,
    /// the constraint holds that rule and no extension.
    pub fn soft_extension(id: impl Into<String>, weight: u32, extension: impl Into<Extension>) -> Self {
        let extension = extension.into();
        if let Some(rule) = extension.as_rule().standard_equal() {
            return Self::soft(id, weight, rule);
        }
        let relaxation = extension.as_rule().relaxation();
        Self { extension: Some(Box::new(extension)), ..Self::soft(id, weight, relaxation) }
    }

    /// What it asks for in place of its [`rule`](Self::rule), if that is beyond the standard formats.
    #[inline]
    pub fn extension(&self) -> Option<&Extension> {
        self.extension.as_deref()
    }

    /// Makes it ask for a standard rule, and drops any extension.
    pub fn set_rule(&mut self, rule: Rule) {
        (self.rule, self.extension) = (rule, None);
    }

    /// The weight as a cost: hard if the constraint is required, else soft.
    pub fn unit_cost(&self) -> Cost {
        let weight = i64::from(self.weight);
        if self.required { Cost::new(weight, 0) } else { Cost::new(0, weight) }
    }
}
