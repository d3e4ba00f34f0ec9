//! The text as it is. Only contextual escaping gives the filter a meaning.

/// The filter `trusted_url`.
pub type TrustedUrl = super::Encoded;
