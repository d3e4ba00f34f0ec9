//! The many Rust types that must all behave as one JSON value does.

/// A type and an expression around those of what it holds, each with `#` in its place.
pub type Dress = (&'static str, &'static str);

pub const UNDRESSED: Dress = ("#", "#");

/// Around any value.
pub const WRAPPERS: [Dress; 4] = [
    ("Box<#>", "Box::new(#)"),
    ("std::rc::Rc<#>", "std::rc::Rc::new(#)"),
    ("Result<#, String>", "Ok(#)"),
    ("crate::Newtype<#>", "crate::Newtype(#)"),
];

/// Around a string literal.
pub const STRINGS: [Dress; 4] = [
    UNDRESSED,
    ("String", "String::from(#)"),
    ("smol_str::SmolStr", "smol_str::SmolStr::new(#)"),
    ("std::path::PathBuf", "std::path::PathBuf::from(#)"),
];

/// Around the items of a list.
pub const LISTS: [Dress; 4] = [
    ("Vec<#>", "vec![#]"),
    ("std::collections::VecDeque<#>", "[#].into()"),
    ("smallvec::SmallVec<[#; 2]>", "smallvec::SmallVec::from_vec(vec![#])"),
    ("arrayvec::ArrayVec<#, 4>", "[#].into_iter().collect()"),
];

/// Around the pairs of a map.
pub const MAPS: [Dress; 2] = [
    ("std::collections::BTreeMap<&'static str, #>", "[#].into()"),
    ("indexmap::IndexMap<&'static str, #>", "[#].into()"),
];
