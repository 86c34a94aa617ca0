//! The messages in their two forms, `pb` and `full`. Both have one encoding, which is the way from
//! either to the other.

mod guard;

use prost::Message;

/// The messages of the protobuf package `intarsia.v1`, with all that they have today.
///
/// Any of them may grow, so a program starts from `default()` and sets fields. They go with the
/// methods whose names end in `_full`. `From` makes one of its twin in [`pb`], and `TryFrom` goes
/// back.
#[allow(missing_docs, clippy::all)]
pub mod full {
    pub use prost::Message;

    use super::guard::guard;

    include!("messages/generated/full.rs");
    #[cfg(feature = "json")]
    include!("messages/generated/intarsia.v1.serde.rs");
}

/// The messages of the protobuf package `intarsia.v1`, in the shapes of release 1.2 for good.
///
/// Decoding or converting one fails if a later field is set, unless that field only informs, as a
/// diagnostic's do. [`full`] has them all. A later value of an enum stays in its field as a number.
#[allow(missing_docs, clippy::all)]
pub mod pb {
    pub use prost::Message;

    use super::guard::guard;
    use super::{full, recode};
    pub use full::{Format, Reason, Split};

    /// Converts a message to and from its twin, through which it also reads and writes JSON.
    macro_rules! twin_message {
        ($name:ident) => {
            impl From<&$name> for full::$name {
                fn from(message: &$name) -> Self {
                    recode(message)
                }
            }

            impl TryFrom<&full::$name> for $name {
                type Error = crate::Error;

                fn try_from(message: &full::$name) -> crate::Result<Self> {
                    crate::ffi::decode(&message.encode_to_vec())
                }
            }

            json_through_twin!($name, |twin: full::$name| Self::try_from(&twin));
        };
    }

    /// The same for an enum.
    macro_rules! twin_enum {
        ($name:ident) => {
            impl From<&$name> for full::$name {
                fn from(value: &$name) -> Self {
                    Self::try_from(*value as i32).expect("an enum never loses a value")
                }
            }

            json_through_twin!($name, |twin: full::$name| {
                let advice = concat!("use full::", stringify!($name));
                Self::try_from(twin as i32)
                    .map_err(|_| format!("{} came after release 1.2; {advice}", twin.as_str_name()))
            });
        };
    }

    macro_rules! json_through_twin {
        ($name:ident, $narrow:expr) => {
            #[cfg(feature = "json")]
            impl serde::Serialize for $name {
                fn serialize<S: serde::Serializer>(&self, to: S) -> crate::Result<S::Ok, S::Error> {
                    full::$name::from(self).serialize(to)
                }
            }

            #[cfg(feature = "json")]
            impl<'de> serde::Deserialize<'de> for $name {
                fn deserialize<D: serde::Deserializer<'de>>(
                    from: D,
                ) -> crate::Result<Self, D::Error> {
                    $narrow(full::$name::deserialize(from)?).map_err(serde::de::Error::custom)
                }
            }
        };
    }

    include!("messages/generated/pb.rs");
}

/// Defines the items twice, with `m` standing for `pb` and for `full`.
macro_rules! for_both_modules {
    ($($item:item)*) => {
        const _: () = {
            use crate::pb as m;
            $($item)*
        };
        const _: () = {
            use crate::full as m;
            $($item)*
        };
    };
}
pub(crate) use for_both_modules;

/// A message as its twin, which must be a full one, or one whose later fields are all informative.
pub(crate) fn recode<Twin: Message + Default>(message: &impl Message) -> Twin {
    Twin::decode(&*message.encode_to_vec()).expect("the twin refuses no field")
}

/// An informative message in both forms, so that either can be lent.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Both<Full, Frozen> {
    pub full: Full,
    pub frozen: Frozen,
}

impl<Full: Message, Frozen: Message + Default> Both<Full, Frozen> {
    pub fn new(full: Full) -> Self {
        let frozen = recode(&full);
        Self { full, frozen }
    }
}

/// The library writes no NaN, which alone is unequal to itself.
impl<Full: PartialEq, Frozen: PartialEq> Eq for Both<Full, Frozen> {}
