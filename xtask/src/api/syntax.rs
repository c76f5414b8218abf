//! Turning rustdoc's types, bounds and generics back into Rust that compiles in another crate.

use std::fmt;

use anyhow::{Context, Result, bail};
use rustdoc_types::{
    AssocItemConstraint, AssocItemConstraintKind, Crate, GenericArg, GenericArgs, GenericBound, GenericParamDef,
    GenericParamDefKind, Generics, Path, PreciseCapturingArg, Term, TraitBoundModifier, Type, WherePredicate,
};

use super::library::Names;

/// The error for a private item, or one of a crate other than ours and the standard library.
#[derive(Debug)]
pub(super) struct Unnameable(String);

impl fmt::Display for Unnameable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "no public path of the libraries leads to {}", self.0)
    }
}

/// The three places where an item's generics are written.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Parameters {
    /// As in `<'a, I: Id>`.
    pub(super) declared: String,
    /// As in `<'a, I>`.
    pub(super) passed: String,
    /// As in ` where I: Copy`.
    pub(super) clause: String,
}

#[derive(Clone, Copy)]
pub(super) struct Syntax<'a> {
    pub(super) docs: &'a Crate,
    pub(super) names: &'a Names,
    /// What `Self` stands for.
    pub(super) self_type: &'a str,
}

pub(super) fn each<T>(items: &[T], write: impl FnMut(&T) -> Result<String>) -> Result<Vec<String>> {
    items.iter().map(write).collect()
}

pub(super) fn angled(parts: &[String]) -> String {
    if parts.is_empty() { String::new() } else { format!("<{}>", parts.join(", ")) }
}

/// Whether the parameter is written in the list, as that of an `impl Trait` argument is not.
pub(super) fn is_written(parameter: &GenericParamDef) -> bool {
    !matches!(parameter.kind, GenericParamDefKind::Type { is_synthetic: true, .. })
}

impl Syntax<'_> {
    pub(super) fn of_type(self, it: &Type) -> Result<String> {
        Ok(match it {
            Type::ResolvedPath(path) => self.path(path, &[])?,
            Type::Generic(name) if name == "Self" => self.self_type.to_owned(),
            Type::Generic(name) | Type::Primitive(name) => name.clone(),
            Type::Tuple(parts) => {
                let comma = if parts.len() == 1 { "," } else { "" };
                format!("({}{comma})", each(parts, |part| self.of_type(part))?.join(", "))
            }
            Type::Slice(element) => format!("[{}]", self.of_type(element)?),
            Type::Array { type_, len } => format!("[{}; {len}]", self.of_type(type_)?),
            Type::ImplTrait(bounds) => format!("(impl {})", self.bounds(bounds)?),
            Type::DynTrait(object) => {
                let mut parts = each(&object.traits, |it| self.bound(&it.generic_params, &it.trait_))?;
                parts.extend(object.lifetime.clone());
                format!("(dyn {})", parts.join(" + "))
            }
            Type::BorrowedRef { lifetime, is_mutable, type_ } => {
                let lifetime = lifetime.as_ref().map_or(String::new(), |lifetime| format!("{lifetime} "));
                format!("&{lifetime}{}{}", if *is_mutable { "mut " } else { "" }, self.of_type(type_)?)
            }
            Type::FunctionPointer(function) if function.generic_params.is_empty() => {
                let inputs = each(&function.sig.inputs, |(_, input)| self.of_type(input))?;
                format!("fn({}){}", inputs.join(", "), self.output(function.sig.output.as_ref())?)
            }
            Type::QualifiedPath { name, args: None, self_type, trait_: Some(path) } => {
                format!("<{} as {}>::{name}", self.of_type(self_type)?, self.path(path, &[])?)
            }
            _ => bail!("this task cannot write the type {it:?}"),
        })
    }

    pub(super) fn output(self, output: Option<&Type>) -> Result<String> {
        output.map_or(Ok(String::new()), |output| Ok(format!(" -> {}", self.of_type(output)?)))
    }

    /// A type or a trait with its arguments, and then `bindings` such as `Output = Cost`.
    pub(super) fn path(self, path: &Path, bindings: &[String]) -> Result<String> {
        let defined = &self.docs.paths.get(&path.id).with_context(|| Unnameable(path.path.clone()))?.path;
        let name = self.names.get(defined).cloned().or_else(|| standard_name(defined));
        let name = name.with_context(|| Unnameable(defined.join("::")))?;
        let mut parts = Vec::new();
        match path.args.as_deref() {
            Some(GenericArgs::Parenthesized { inputs, output }) => {
                let inputs = each(inputs, |input| self.of_type(input))?;
                return Ok(format!("{name}({}){}", inputs.join(", "), self.output(output.as_ref())?));
            }
            Some(GenericArgs::AngleBracketed { args, constraints }) => {
                parts = each(args, |argument| self.argument(argument))?;
                parts.extend(each(constraints, |constraint| self.constraint(constraint))?);
            }
            Some(GenericArgs::ReturnTypeNotation) | None => (),
        }
        parts.extend_from_slice(bindings);
        Ok(name + &angled(&parts))
    }

    fn argument(self, argument: &GenericArg) -> Result<String> {
        Ok(match argument {
            GenericArg::Lifetime(lifetime) => lifetime.clone(),
            GenericArg::Type(it) => self.of_type(it)?,
            GenericArg::Const(constant) => constant.expr.clone(),
            GenericArg::Infer => "_".to_owned(),
        })
    }

    fn constraint(self, AssocItemConstraint { name, binding, .. }: &AssocItemConstraint) -> Result<String> {
        Ok(match binding {
            AssocItemConstraintKind::Equality(Term::Type(it)) => format!("{name} = {}", self.of_type(it)?),
            AssocItemConstraintKind::Equality(Term::Constant(constant)) => format!("{name} = {}", constant.expr),
            AssocItemConstraintKind::Constraint(bounds) => format!("{name}: {}", self.bounds(bounds)?),
        })
    }

    pub(super) fn bounds(self, bounds: &[GenericBound]) -> Result<String> {
        let write = |bound: &GenericBound| match bound {
            GenericBound::TraitBound { trait_, generic_params, modifier } => {
                let sign = if *modifier == TraitBoundModifier::Maybe { "?" } else { "" };
                Ok(format!("{sign}{}", self.bound(generic_params, trait_)?))
            }
            GenericBound::Outlives(lifetime) => Ok(lifetime.clone()),
            GenericBound::Use(captured) => {
                let names = captured
                    .iter()
                    .map(|(PreciseCapturingArg::Lifetime(name) | PreciseCapturingArg::Param(name))| name.as_str());
                Ok(format!("use<{}>", names.collect::<Vec<_>>().join(", ")))
            }
        };
        Ok(each(bounds, write)?.join(" + "))
    }

    fn bound(self, lifetimes: &[GenericParamDef], path: &Path) -> Result<String> {
        Ok(binder(lifetimes) + &self.path(path, &[])?)
    }

    pub(super) fn parameters(self, generics: &Generics) -> Result<Parameters> {
        let (mut declared, mut passed) = (Vec::new(), Vec::new());
        for GenericParamDef { name, kind } in generics.params.iter().filter(|it| is_written(it)) {
            let (keyword, bounds) = match kind {
                GenericParamDefKind::Lifetime { outlives } => ("", outlives.join(" + ")),
                GenericParamDefKind::Type { bounds, .. } => ("", self.bounds(bounds)?),
                GenericParamDefKind::Const { type_, .. } => ("const ", self.of_type(type_)?),
            };
            declared.push(if bounds.is_empty() { name.clone() } else { format!("{keyword}{name}: {bounds}") });
            passed.push(name.clone());
        }
        let predicates = each(&generics.where_predicates, |predicate| match predicate {
            WherePredicate::BoundPredicate { type_, bounds, generic_params } => {
                Ok(format!("{}{}: {}", binder(generic_params), self.of_type(type_)?, self.bounds(bounds)?))
            }
            WherePredicate::LifetimePredicate { lifetime, outlives } => {
                Ok(format!("{lifetime}: {}", outlives.join(" + ")))
            }
            WherePredicate::EqPredicate { .. } => bail!("this task cannot write {predicate:?}"),
        })?;
        let clause = if predicates.is_empty() { String::new() } else { format!(" where {}", predicates.join(", ")) };
        Ok(Parameters { declared: angled(&declared), passed: angled(&passed), clause })
    }
}

/// As in `for<'a> `.
fn binder(lifetimes: &[GenericParamDef]) -> String {
    let names: Vec<_> = lifetimes.iter().map(|lifetime| lifetime.name.clone()).collect();
    if names.is_empty() { String::new() } else { format!("for{} ", angled(&names)) }
}

/// The standard library defines items in private modules, and exports them from the first module on the way there.
fn standard_name(defined: &[String]) -> Option<String> {
    const PRELUDE: [&str; 20] = [
        "Box",
        "Clone",
        "Copy",
        "Default",
        "Eq",
        "Fn",
        "FnMut",
        "FnOnce",
        "Into",
        "Iterator",
        "Option",
        "Ord",
        "PartialEq",
        "PartialOrd",
        "Send",
        "Sized",
        "String",
        "Sync",
        "Unpin",
        "Vec",
    ];
    let defined: Vec<_> = defined.iter().map(String::as_str).collect();
    let ["std" | "core" | "alloc", within @ ..] = &defined[..] else { return None };
    match within {
        [.., name] if PRELUDE.contains(name) => Some((*name).to_owned()),
        ["sync", inner @ ("atomic" | "mpsc"), .., name] => Some(format!("std::sync::{inner}::{name}")),
        [module, .., name] => Some(format!("std::{module}::{name}")),
        _ => None,
    }
}
