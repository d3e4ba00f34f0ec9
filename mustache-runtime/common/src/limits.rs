//! The limits on the arguments of built-in filters, which hold for literals and for names alike.

/// The largest argument of `fixed`.
pub const MOST_DECIMALS: u32 = 100;
/// The largest argument of `indent`.
pub const MOST_BLANKS: u32 = 1000;
