//! The rows of the workloads for built-in filters and small values.

use mustache_runtime::Context;

#[derive(Context)]
pub struct Person {
    pub name: String,
    pub initial: char,
    pub about: &'static str,
    pub skills: Vec<&'static str>,
    pub rating: f64,
    pub role: Role,
    pub team: usize,
    pub is_chosen: bool,
}

#[derive(Clone, Copy, Context, PartialEq)]
pub enum Role {
    Guest,
    Member,
    Owner,
}

impl Person {
    pub fn new(seed: usize) -> Self {
        let name =
            ["Ann Lee", "Kofi Mensah", "Maria de la Cruz", "Pat O'Neil", "Jörg Weiß"][seed % 5];
        let about = [
            "Joined last spring.",
            "Keeps the build green, and answers most questions on the forum.",
            "Écrit la documentation en français depuis le début du projet.",
        ][seed % 3];
        Self {
            name: name.into(),
            initial: char::from(name.as_bytes()[0]),
            about,
            skills: ["Rust", "SQL", "design", "C++"][..seed / 7 % 5].into(),
            rating: (seed % 51) as f64 / 10.0,
            role: [Role::Guest, Role::Member, Role::Owner][seed / 11 % 3],
            team: seed / 13 % 3,
            is_chosen: seed.is_multiple_of(4),
        }
    }
}

impl Role {
    pub fn name(self) -> &'static str {
        match self {
            Self::Guest => "Guest",
            Self::Member => "Member",
            Self::Owner => "Owner",
        }
    }
}

/// The first `count` code points and an ellipsis, for Sailfish, whose own filter ends with three dots.
pub fn shortened(text: &str, count: usize) -> (&str, &'static str) {
    text.char_indices().nth(count).map_or((text, ""), |(end, _)| (&text[..end], "…"))
}
