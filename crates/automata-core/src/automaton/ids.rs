macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub(crate) u32);

        impl $name {
            /// The id with this index.
            ///
            /// # Panics
            /// If the index is `u32::MAX` or more.
            #[inline]
            pub const fn new(index: usize) -> Self {
                assert!(index < u32::MAX as usize, "ids have 32 bits");
                Self(index as u32)
            }

            /// Its position, counted from 0.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

id! {
    /// A state of one automaton. States are numbered from 0, without gaps.
    State
}

id! {
    /// A symbol of one [`Alphabet`](crate::Alphabet). Symbols are numbered from 0 in alphabetical order.
    Symbol
}

/// Whether two sets have a state in common.
pub(crate) fn overlap(some: &[State], sorted: &[State]) -> bool {
    some.iter().any(|state| sorted.binary_search(state).is_ok())
}
