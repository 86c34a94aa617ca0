//! Keeps a message from dropping a field that matters. prost skips each field that a type lacks,
//! so a guarded type derives its decoder against a stand-in for prost that first asks a [`Guard`].

use prost::DecodeError;

/// What a type does with the fields that it lacks.
pub struct Guard {
    pub message: &'static str,
    /// Whether to refuse a field that is in neither list, because it is later than this crate.
    pub closed: bool,
    /// The numbers and names of those to refuse.
    pub essential: &'static [(u32, &'static str)],
    /// The numbers of those to skip.
    pub informative: &'static [u32],
}

impl Guard {
    pub fn may_skip(&self, number: u32) -> Result<(), DecodeError> {
        let message = self.message;
        let why = match self.essential.iter().find(|field| field.0 == number) {
            Some((_, field)) => format!(
                "pb::{message} has no place for the field `{field}`; use full::{message}, with the \
                 methods whose names end in `_full`"
            ),
            None if self.closed && !self.informative.contains(&number) => format!(
                "the field {number} of {message} is later than this crate; upgrade the crate and \
                 use full::{message}, or keep the grammar as an intarsia::Grammar"
            ),
            None => return Ok(()),
        };
        #[allow(deprecated, reason = "prost has no other way to give a cause")]
        Err(DecodeError::new(why))
    }
}

/// Defines `$module`, which is prost but for its skipping of fields.
macro_rules! guard {
    ($module:ident, $($field:ident: $value:expr),*) => {
        mod $module {
            pub use prost::*;

            pub mod encoding {
                pub use prost::encoding::*;

                pub fn skip_field(
                    wire_type: WireType,
                    number: u32,
                    buffer: &mut impl prost::bytes::Buf,
                    context: DecodeContext,
                ) -> Result<(), prost::DecodeError> {
                    crate::messages::guard::Guard { $($field: $value),* }.may_skip(number)?;
                    prost::encoding::skip_field(wire_type, number, buffer, context)
                }
            }
        }
    };
}
pub(super) use guard;
