//! For each public item, lines of Rust that compile only while a program can use the item as it could in the release.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, bail};
use rustdoc_types::{
    Attribute, Enum, Function, GenericParamDefKind, Generics, Id, Impl, Item, ItemEnum, Struct, StructKind, Trait,
    Type, VariantKind,
};

use super::library::{Library, Names, name};
use super::syntax::{Parameters, Syntax, Unnameable, angled, each, is_written};

/// Rustdoc lists these traits, but stable Rust cannot name them.
const UNSTABLE_TRAITS: [&str; 3] = ["Freeze", "StructuralPartialEq", "UnsafeUnpin"];

pub(super) fn of(library: &Library, names: &Names) -> Result<Vec<String>> {
    let syntax = Syntax { docs: &library.docs, names, self_type: "Self" };
    let mut writer = Writer { library, syntax, lines: Vec::new(), impls_seen: BTreeSet::new() };
    for (path, id) in &library.paths {
        writer.item(path, library.item(*id)?).with_context(|| path.clone())?;
    }
    Ok(writer.lines)
}

struct Writer<'a> {
    library: &'a Library,
    syntax: Syntax<'a>,
    lines: Vec<String>,
    /// Rustdoc lists an impl under both its type and its trait.
    impls_seen: BTreeSet<Id>,
}

/// The fields of a struct or a variant. `None` is a private one.
enum Fields<'a> {
    Unit,
    Tuple(&'a [Option<Id>]),
    Named { public: &'a [Id], has_private: bool },
}

impl Writer<'_> {
    /// Adds items in a scope of their own, so that their names need not be unique.
    fn scoped(&mut self, items: &str) {
        self.lines.push(format!("const _: () = {{ {items} }};"));
    }

    fn item(&mut self, path: &str, item: &Item) -> Result<()> {
        match &item.inner {
            ItemEnum::Module(_) => self.lines.push(format!("use {path} as _;")),
            ItemEnum::Constant { type_, .. } => {
                self.lines.push(format!("const _: {} = {path};", self.syntax.of_type(type_)?));
            }
            ItemEnum::Function(function) => self.scoped(&caller(self.syntax, name(item), function, Some(path))?),
            ItemEnum::TypeAlias(alias) => {
                let Parameters { declared, passed, clause } = self.syntax.parameters(&alias.generics)?;
                let target = self.syntax.of_type(&alias.type_)?;
                self.scoped(&format!("fn same{declared}(it: {path}{passed}) -> {target}{clause} {{ it }}"));
            }
            ItemEnum::Struct(it) => self.of_struct(path, item, it)?,
            ItemEnum::Enum(it) => self.of_enum(path, item, it)?,
            ItemEnum::Trait(it) => self.of_trait(path, it)?,
            other => bail!("this task cannot use an item of kind {:?}", other.item_kind()),
        }
        Ok(())
    }

    fn of_struct(&mut self, path: &str, item: &Item, it: &Struct) -> Result<()> {
        let fields = match &it.kind {
            StructKind::Unit => Fields::Unit,
            StructKind::Tuple(fields) => Fields::Tuple(fields),
            StructKind::Plain { fields, has_stripped_fields } => {
                Fields::Named { public: fields, has_private: *has_stripped_fields }
            }
        };
        self.take_apart(path, &it.generics, &[self.arm(path, item, &fields)?])?;
        self.impls(&it.impls)
    }

    fn of_enum(&mut self, path: &str, item: &Item, it: &Enum) -> Result<()> {
        let (mut arms, mut numbers, mut number) = (Vec::new(), Vec::new(), -1);
        for &id in &it.variants {
            let item = self.library.item(id)?;
            let ItemEnum::Variant(variant) = &item.inner else { continue };
            let fields = match &variant.kind {
                VariantKind::Plain => Fields::Unit,
                VariantKind::Tuple(fields) => Fields::Tuple(fields),
                VariantKind::Struct { fields, has_stripped_fields } => {
                    Fields::Named { public: fields, has_private: *has_stripped_fields }
                }
            };
            let path = format!("{path}::{}", name(item));
            arms.push(self.arm(&path, item, &fields)?);
            number = variant.discriminant.as_ref().map_or(Ok(number + 1), |it| it.value.parse::<i128>())?;
            if matches!(fields, Fields::Unit) && !may_grow(item) {
                numbers.push(format!("assert!({path} as i128 == {number});"));
            }
        }
        // Only an enum without fields can be cast to a number.
        if numbers.len() == arms.len() && !it.has_stripped_variants {
            self.scoped(&numbers.join(" "));
        }
        if may_grow(item) || it.has_stripped_variants {
            arms.push("_ => {}".to_owned());
        }
        self.take_apart(path, &it.generics, &arms)?;
        self.impls(&it.impls)
    }

    fn take_apart(&mut self, path: &str, generics: &Generics, arms: &[String]) -> Result<()> {
        let Parameters { declared, passed, clause } = self.syntax.parameters(generics)?;
        let arms = if arms.len() == 1 { format!(" {} ", arms[0]) } else { format!("\n    {}\n", arms.join("\n    ")) };
        self.scoped(&format!("fn fields{declared}(it: &{path}{passed}){clause} {{ match it {{{arms}}} }}"));
        Ok(())
    }

    /// A match arm that binds each public field and fixes its type. It has `..` only if the release demanded that, so
    /// a new field fails it wherever a program could have listed all the fields.
    fn arm(&self, path: &str, item: &Item, fields: &Fields) -> Result<String> {
        let (public, has_private): (Vec<_>, _) = match *fields {
            Fields::Unit => (Vec::new(), false),
            Fields::Tuple(all) => (all.iter().flatten().copied().collect(), all.contains(&None)),
            Fields::Named { public, has_private } => (public.to_vec(), has_private),
        };
        let (mut bindings, mut checks) = (Vec::new(), String::new());
        let is_open = has_private || may_grow(item);
        for id in public {
            let field = self.library.item(id)?;
            let ItemEnum::StructField(field_type) = &field.inner else { continue };
            let (binding, variable) = match (fields, name(field)) {
                (Fields::Tuple(_), index) if is_open => (format!("{index}: _{index}"), format!("_{index}")),
                (Fields::Tuple(_), index) => (format!("_{index}"), format!("_{index}")),
                (_, name) => (name.to_owned(), name.to_owned()),
            };
            bindings.push(binding);
            // A reference could be coerced through `Deref`, which would hide a change of type. A pointer cannot.
            checks += &format!(" let _: *const {} = {variable};", self.syntax.of_type(field_type)?);
        }
        bindings.extend(is_open.then(|| "..".to_owned()));
        let pattern = match fields {
            Fields::Unit if !is_open => String::new(),
            Fields::Tuple(_) if !is_open => format!("({})", bindings.join(", ")),
            _ => format!(" {{ {} }}", bindings.join(", ")),
        };
        Ok(format!("{path}{pattern} => {{{checks} }}"))
    }

    /// Implements the trait with only what the release required, and calls each of its methods.
    fn of_trait(&mut self, path: &str, it: &Trait) -> Result<()> {
        if !it.generics.params.is_empty() {
            bail!("this task cannot use a generic trait");
        }
        let (mut required, mut calls) = (String::new(), String::new());
        for &id in &it.items {
            let item = self.library.item(id)?;
            let ItemEnum::Function(function) = &item.inner else { bail!("{} is no method", name(item)) };
            if !function.has_body {
                required += &format!("\n    {}", caller(self.syntax, name(item), function, None)?);
            }
            let (syntax, callee) =
                (Syntax { self_type: "Any", ..self.syntax }, format!("<Any as {path}>::{}", name(item)));
            calls += &format!("\n    {}", caller(syntax, name(item), function, Some(&callee))?);
        }
        let supertraits = self.syntax.bounds(&it.bounds)?;
        let own = "struct Own<Any>(Any);";
        self.scoped(&format!("{own} impl<Any> {path} for Own<Any> where Self: {supertraits} {{{required}\n}}"));
        self.scoped(&format!("{own} impl<Any: {path}> Own<Any> {{{calls}\n}}"));
        self.scoped(&format!("trait Has: {supertraits} {{}} impl<Any: {path}> Has for Any {{}}"));
        if it.is_dyn_compatible {
            self.lines.push(format!("const _: Option<&dyn {path}> = None;"));
        }
        self.impls(&it.implementations)
    }

    fn impls(&mut self, ids: &[Id]) -> Result<()> {
        let mut traits = BTreeMap::<_, BTreeSet<_>>::new();
        for &id in ids {
            let ItemEnum::Impl(it) = &self.library.item(id)?.inner else { continue };
            if !self.impls_seen.insert(id) || it.blanket_impl.is_some() || it.is_negative {
                continue;
            }
            match &it.trait_ {
                None => self.methods(it)?,
                Some(path) if UNSTABLE_TRAITS.contains(&path.path.as_str()) => (),
                Some(path) => match self.implemented(it, path) {
                    Ok((owner, bound)) => drop(traits.entry(owner).or_default().insert(bound)),
                    // No other program can depend on an impl that it cannot name.
                    Err(error) if error.is::<Unnameable>() => (),
                    Err(error) => return Err(error),
                },
            }
        }
        for ((owner, Parameters { declared, passed, clause }), bounds) in traits {
            let bounds = Vec::from_iter(bounds).join(" + ");
            self.scoped(&format!(
                "trait Has{declared}: Sized + {bounds}{clause} {{}} impl{declared} Has{passed} for {owner}{clause} {{}}"
            ));
        }
        Ok(())
    }

    /// The type of an impl with its generics, and the trait with its associated types.
    fn implemented(&self, it: &Impl, path: &rustdoc_types::Path) -> Result<((String, Parameters), String)> {
        let mut bindings = Vec::new();
        for &id in &it.items {
            let item = self.library.item(id)?;
            if let ItemEnum::AssocType { type_: Some(value), .. } = &item.inner {
                bindings.push(format!("{} = {}", name(item), self.syntax.of_type(value)?));
            }
        }
        let owner = (self.syntax.of_type(&it.for_)?, self.syntax.parameters(&it.generics)?);
        Ok((owner, self.syntax.path(path, &bindings)?))
    }

    fn methods(&mut self, it: &Impl) -> Result<()> {
        let owner = self.syntax.of_type(&it.for_)?;
        let syntax = Syntax { self_type: &owner, ..self.syntax };
        let members = each(&it.items, |&id| {
            let item = self.library.item(id)?;
            let (name, callee) = (name(item), format!("<{owner}>::{}", name(item)));
            match &item.inner {
                ItemEnum::Function(function) => caller(syntax, name, function, Some(&callee)).context(callee.clone()),
                ItemEnum::AssocConst { type_, .. } => {
                    Ok(format!("const {name}: {} = {callee};", syntax.of_type(type_)?))
                }
                _ => bail!("{name} is neither a method nor a constant"),
            }
        })?;
        if !members.is_empty() {
            let Parameters { declared, clause, .. } = syntax.parameters(&it.generics)?;
            self.lines.push(format!("impl{declared} Wrapper<{owner}>{clause} {{\n    {}\n}}", members.join("\n    ")));
        }
        Ok(())
    }
}

fn may_grow(item: &Item) -> bool {
    item.attrs.contains(&Attribute::NonExhaustive)
}

/// A function with the same signature, which passes its arguments on to `callee`, if there is one.
fn caller(syntax: Syntax, name: &str, function: &Function, callee: Option<&str>) -> Result<String> {
    let (mut inputs, mut arguments) = (Vec::new(), Vec::new());
    for (index, (input, input_type)) in function.sig.inputs.iter().enumerate() {
        if input == "self" {
            let receiver = Syntax { self_type: "self", ..syntax }.of_type(input_type)?;
            inputs.push(receiver);
            arguments.push(match input_type {
                Type::BorrowedRef { is_mutable: true, .. } => "&mut self.0".to_owned(),
                Type::BorrowedRef { .. } => "&self.0".to_owned(),
                _ => "self.0".to_owned(),
            });
        } else {
            inputs.push(format!("a{index}: {}", syntax.of_type(input_type)?));
            arguments.push(format!("a{index}"));
        }
    }
    // A program may name the type parameters in a call, so their number and order count too.
    let parameters = function.generics.params.iter().filter(|it| is_written(it));
    let types = parameters.filter(|it| !matches!(it.kind, GenericParamDefKind::Lifetime { .. }));
    let types = angled(&types.map(|it| it.name.clone()).collect::<Vec<_>>());
    let turbofish = if types.is_empty() { types } else { format!("::{types}") };
    let body = callee.map_or("loop {}".to_owned(), |callee| format!("{callee}{turbofish}({})", arguments.join(", ")));

    let Parameters { declared, clause, .. } = syntax.parameters(&function.generics)?;
    let (constant, output) = (if function.header.is_const { "const " } else { "" }, function.sig.output.as_ref());
    Ok(format!("{constant}fn {name}{declared}({}){}{clause} {{ {body} }}", inputs.join(", "), syntax.output(output)?))
}
