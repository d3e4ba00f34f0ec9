//! The quick ways to write a value in its place, against the plain one.

use std::prelude::rust_2024::*;
use std::vec;

use mustache_common::{Lead, Place, Purpose, Quotes, Unencoded, Within};
use proptest::prelude::*;

use super::{keeps_numbers, write, write_plainly};
use crate::testing::{printed, seeded};

fn places() -> Vec<Place<'static>> {
    use {Lead::*, Unencoded::*};
    let mut places = vec![
        Place::ScriptString,
        Place::Pattern,
        Place::StyleString,
        Place::Delay,
        Place::Trigger,
        Place::Setting,
    ];
    for flag in [false, true] {
        places.extend([
            Place::Style { is_declaration: flag, quotes: Quotes::InAttribute },
            Place::Paint { is_in_url: flag },
            Place::Comment { is_conditional: flag },
            Place::FirstLine { is_markup: flag },
        ]);
        for within in [Within::Style, Within::Set, Within::Candidate] {
            places.push(Place::Url {
                schemes: &[],
                purpose: Purpose::Link,
                is_before_colon: flag,
                is_base: false,
                within,
            });
        }
    }
    for kept in [Nothing, Slashes, Address, Escapes, Punctuation] {
        for lead in [Free, Relative, NoSlash, NotEmpty, Slash, InHost] {
            let withins = [Within::Attribute, Within::Style, Within::Set, Within::Candidate];
            places.extend(withins.map(|within| Place::UrlPart { kept, lead, within }));
        }
    }
    places
}

fn plainly(place: &Place<'_>, text: &str) -> String {
    printed(0, |out| write_plainly(place, out, text))
}

fn check(text: &str) {
    for place in &places() {
        assert_eq!(printed(0, |out| write(place, out, text)), plainly(place, text), "{place:?}");
    }
}

#[test]
fn each_character_alone_and_beside_a_letter() {
    for character in crate::testing::sample(('\0'..='\u{80}').chain(['\u{2028}'])) {
        for pattern in ["_", "__", "_a", "a_", "a_a", "/_"] {
            check(&pattern.replace('_', &character.to_string()));
        }
    }
}

#[test]
fn a_place_that_keeps_numbers_changes_none() {
    for place in places().iter().filter(|place| keeps_numbers(place)) {
        for number in ["0", "-1234567890.5", "NaN", "-inf", "true", "false"] {
            assert_eq!(plainly(place, number), number, "{place:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn random_text(text in "[/:,&a1]{0,3}([a-z0-9]{0,12}[-./:,&%@#? (é]){0,4}") {
        check(&text);
    }
}
