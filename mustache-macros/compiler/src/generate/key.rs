//! The type that stands for a name in generated code.

const KEY_BYTES: usize = 16;

/// The key type of `name`. It holds the name's bytes, so no two names have the same.
#[must_use]
pub fn key_type(name: &str) -> String {
    // An index must fit the `usize` of any target.
    match name.parse::<u32>() {
        Ok(index) if index.to_string() == name => format!("__mustache::Index<{index}>"),
        _ => bytes_key(name.as_bytes()),
    }
}

/// As the runtime's `key` does, this pads with a byte that UTF-8 never uses.
fn bytes_key(bytes: &[u8]) -> String {
    if bytes.len() > KEY_BYTES {
        let (left, right) = bytes.split_at(bytes.len().div_ceil(2 * KEY_BYTES) * KEY_BYTES);
        return format!("({}, {})", bytes_key(left), bytes_key(right));
    }
    let mut padded = [0xff; KEY_BYTES];
    padded[..bytes.len()].copy_from_slice(bytes);
    format!("__mustache::Key<{:#x}>", u128::from_be_bytes(padded))
}
