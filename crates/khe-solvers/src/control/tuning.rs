//! How a method declares the numbers that steer it.

/// Declares a struct `Tuning` and a constant `TUNING` at once, so that each value stands beside its description. The
/// fields may come in groups, each of which is a struct of its own.
macro_rules! tuning {
    ($($(#[$doc:meta])+ $field:ident: $type:ty = $value:expr,)+) => {
        /// The parameters of the method.
        pub(super) struct Tuning { $($(#[$doc])+ pub(super) $field: $type,)+ }
        /// The values in use. They are constants, so reading one costs nothing.
        pub(super) const TUNING: Tuning = Tuning { $($field: $value,)+ };
    };
    ($($(#[$about:meta])+ $group:ident in $Group:ident { $($(#[$doc:meta])+ $field:ident: $type:ty = $value:expr,)+ })+) => {
        $($(#[$about])+ pub(super) struct $Group { $($(#[$doc])+ pub(super) $field: $type,)+ })+
        tuning! { $($(#[$about])+ $group: $Group = $Group { $($field: $value,)+ },)+ }
    };
}
pub(crate) use tuning;
