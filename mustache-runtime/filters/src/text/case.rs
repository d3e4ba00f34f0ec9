//! Changing the case of a text, without a search of Unicode's tables for the commonest letters.

use core::fmt::{self, Write};

use mustache_output::Batch;

/// Writes a text in one case. It must be a whole text if it has `Σ` and is to be lowered.
pub(crate) fn recase<const UPPER: bool>(text: &str, to: &mut Batch<'_>) -> fmt::Result {
    let rest = in_ascii::<UPPER, 32>(text, to)?;
    let mut letters = in_ascii::<UPPER, 8>(rest, to)?.chars();
    while let Some(letter) = letters.next() {
        match (u8::try_from(letter), UPPER) {
            (Ok(byte @ ..0x80), true) => to.ascii([byte.to_ascii_uppercase()])?,
            (Ok(byte @ ..0x80), false) => to.ascii([byte.to_ascii_lowercase()])?,
            _ => match common::<UPPER>(letter) {
                Some(recased) => to.write_char(recased)?,
                None if UPPER => letter.to_uppercase().try_for_each(|it| to.write_char(it))?,
                // The one letter whose small form depends on those around it.
                None if letter == 'Σ' => {
                    let before = &text[..text.len() - letters.as_str().len() - letter.len_utf8()];
                    return to.write_str(&text.to_lowercase()[before.to_lowercase().len()..]);
                }
                None => letter.to_lowercase().try_for_each(|it| to.write_char(it))?,
            },
        }
    }
    Ok(())
}

/// Writes `N` bytes at a time while they are ASCII, and returns the rest.
#[inline(always)]
fn in_ascii<'t, const UPPER: bool, const N: usize>(
    mut text: &'t str,
    to: &mut Batch<'_>,
) -> Result<&'t str, fmt::Error> {
    let (each, first) = (|byte| u64::from_ne_bytes([byte; 8]), if UPPER { b'a' } else { b'A' });
    while let Some(mut bytes) =
        text.as_bytes().first_chunk::<N>().copied().filter(|it| it.is_ascii())
    {
        for eight in bytes.as_chunks_mut().0 {
            // Each sum carries into the top bit of the bytes from that one on.
            let from = |byte: u8| u64::from_ne_bytes(*eight) + each(0x80 - byte);
            let changing = (from(first) ^ from(first + 26)) & each(0x80);
            *eight = (u64::from_ne_bytes(*eight) ^ (changing >> 2)).to_ne_bytes();
        }
        to.ascii(bytes)?;
        text = &text[N..];
    }
    Ok(text)
}

/// A letter of western Europe, Greek or Cyrillic in one case, or a sign that has none.
#[inline(always)]
fn common<const UPPER: bool>(letter: char) -> Option<char> {
    let (is_capital, distance) = match letter {
        'а'..='я' | 'à'..='ö' | 'ø'..='þ' | 'α'..='ρ' | 'σ'..='ω' => (false, 32),
        'А'..='Я' | 'À'..='Ö' | 'Ø'..='Þ' | 'Α'..='Ρ' | 'Τ'..='Ω' => (true, 32),
        'ѐ'..='џ' => (false, 80),
        'Ѐ'..='Џ' => (true, 80),
        '\u{590}'..'\u{10a0}' | '\u{2000}'..'\u{2100}' | '\u{3000}'..'\u{a640}' | '가'..='힣' => {
            (true, 0)
        }
        _ => return None,
    };
    let code = u32::from(letter) + if is_capital { distance } else { 0 };
    char::from_u32(if UPPER { code - distance } else { code })
}

#[cfg(test)]
mod tests {
    use std::string::String;

    use mustache_output::Batch;

    use super::recase;

    fn check(text: &str) {
        let (mut upper, mut lower) = (String::new(), String::new());
        Batch::run(&mut upper, |to| recase::<true>(text, to)).unwrap();
        Batch::run(&mut lower, |to| recase::<false>(text, to)).unwrap();
        assert_eq!((upper, lower), (text.to_uppercase(), text.to_lowercase()), "{text:?}");
    }

    #[test]
    fn every_character_changes_as_in_the_standard_library() {
        ('\0'..=char::MAX).for_each(|letter| check(letter.encode_utf8(&mut [0; 4])));
    }

    #[test]
    fn so_does_each_in_every_place_of_a_word() {
        for letter in ('\0'..'\u{100}').chain("ΣİȺя".chars()) {
            for place in 0..=18 {
                let mut text = String::from("Az@[`{ and İ of ΑΣ.");
                text.insert(text.char_indices().nth(place).unwrap().0, letter);
                check(&text);
            }
        }
    }
}
