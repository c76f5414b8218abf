//! Typed indices, and the vector that they index.

use std::fmt::Debug;
use std::hash::Hash;
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut, Index, IndexMut};

/// A position in one of the lists of an instance or a solution.
///
/// An id means something only to the instance or solution that gave it out. Indexing another with it may panic.
pub trait Id: Copy + Ord + Hash + Debug + 'static {
    /// The id of the item at `index`.
    fn new(index: usize) -> Self;
    /// The position of the item in its list.
    fn index(self) -> usize;
}

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub(crate) u32);

        impl Id for $name {
            #[inline]
            fn new(index: usize) -> Self {
                Self(index as u32)
            }

            #[inline]
            fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl Debug for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(f, "{}({})", stringify!($name), self.0)
            }
        }
    )*};
}

ids! {
    /// A time. Ids rise in chronological order.
    TimeId;
    /// A week, a day or another group of times.
    TimeGroupId;
    /// A type of resource, such as teacher or room.
    ResourceTypeId;
    /// A group of resources of one type.
    ResourceGroupId;
    /// A resource.
    ResourceId;
    /// A course or another group of events.
    EventGroupId;
    /// An event.
    EventId;
    /// A constraint.
    ConstraintId;
    /// A meet: one unbroken part of an event in a solution.
    MeetId;
    /// A task: one meet's need for one resource.
    TaskId;
    /// A monitor: one point of application of a constraint, kept up to date as a solution changes.
    MonitorId;
    /// A group of monitors.
    MonitorGroupId;
    /// A limit on where meets may start, registered with a solution.
    MeetBoundId;
    /// A limit on which resources tasks may take, registered with a solution.
    TaskBoundId;
    /// A node of a layer tree.
    NodeId;
    /// A zone of a layer tree.
    ZoneId;
    /// A demand node of the global tixel matching.
    DemandId;
    /// One part of a division of the resources, such as a faculty.
    PartitionId;
}

impl TimeId {
    /// The time `offset` places later. It may lie past the end of the cycle.
    #[inline]
    #[must_use]
    pub fn plus(self, offset: u32) -> Self {
        Self(self.0 + offset)
    }

    /// The time `offset` places earlier, if there is one.
    #[inline]
    pub fn minus(self, offset: u32) -> Option<Self> {
        self.0.checked_sub(offset).map(Self)
    }
}

/// A vector indexed by one kind of id. It dereferences to a slice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IdVec<I, T> {
    items: Vec<T>,
    id: PhantomData<fn(I)>,
}

impl<I: Id, T> IdVec<I, T> {
    /// A vector of `len` copies of `value`.
    pub fn filled(value: T, len: usize) -> Self
    where
        T: Clone,
    {
        Self { items: vec![value; len], id: PhantomData }
    }

    /// Appends an item and returns its id.
    pub fn push(&mut self, item: T) -> I {
        self.items.push(item);
        I::new(self.items.len() - 1)
    }

    /// All ids, in order.
    pub fn ids(&self) -> impl DoubleEndedIterator<Item = I> + ExactSizeIterator + Clone + use<I, T> {
        (0..self.items.len()).map(I::new)
    }

    /// All items with their ids, in order.
    pub fn entries(&self) -> impl DoubleEndedIterator<Item = (I, &T)> + ExactSizeIterator + Clone {
        self.items.iter().enumerate().map(|(index, item)| (I::new(index), item))
    }

    /// Whether `id` names an item.
    pub fn has(&self, id: I) -> bool {
        id.index() < self.items.len()
    }
}

impl<I, T> Default for IdVec<I, T> {
    fn default() -> Self {
        Self { items: Vec::new(), id: PhantomData }
    }
}

impl<I, T> FromIterator<T> for IdVec<I, T> {
    fn from_iter<Items: IntoIterator<Item = T>>(items: Items) -> Self {
        Self { items: items.into_iter().collect(), id: PhantomData }
    }
}

impl<I, T> Deref for IdVec<I, T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        &self.items
    }
}

impl<I, T> DerefMut for IdVec<I, T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.items
    }
}

impl<I: Id, T> Index<I> for IdVec<I, T> {
    type Output = T;

    #[inline]
    fn index(&self, id: I) -> &T {
        &self.items[id.index()]
    }
}

impl<I: Id, T> IndexMut<I> for IdVec<I, T> {
    #[inline]
    fn index_mut(&mut self, id: I) -> &mut T {
        &mut self.items[id.index()]
    }
}
