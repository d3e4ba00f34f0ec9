//! Text and numbers, against `push_str` and `Display`.

use core::fmt::Write;
use std::prelude::rust_2024::*;

use proptest::prelude::*;

use super::testing::{GuardedPage, printed, seeded};
use super::{Batch, Escape, Gathered, append_to};

#[test]
fn text_of_every_length_into_every_capacity() {
    let mut page = GuardedPage::new();
    for length in crate::testing::sample(0..=600) {
        let text: String = ('a'..='z').cycle().take(length).collect();
        let text = page.at_end(&text);
        for capacity in [0, length, 511, 512, 513, 4 * length, 4 * length + 512] {
            let mut written = String::with_capacity(capacity);
            append_to(&mut written, |out| out.text(text).lead(text).text(text).write(text).relax())
                .unwrap();
            assert_eq!(written, text.repeat(4));
        }
    }
}

#[test]
fn pieces_of_every_length_are_gathered_batched_and_escaped() {
    let mut page = GuardedPage::new();
    for length in crate::testing::sample(0..=300) {
        let text = "<é".repeat(length / 3) + &"a".repeat(length % 3);
        let piece = page.at_end(&text);
        let (mut gathered, mut batched) = (Gathered::default(), String::new());
        write!(gathered, "{piece}é{piece}{piece}").unwrap();
        Batch::run(&mut batched, |to| write!(to, "{piece}é{piece}{piece}")).unwrap();
        let whole = std::format!("{piece}é{piece}{piece}");
        assert_eq!([gathered.as_str(), &batched], [&whole; 2]);
        for spare in [0, 512 + length, 4096] {
            let escaped = printed(spare, |out| {
                out.formatted(format_args!("{piece}é{piece}{piece}"), Escape::Html)
            });
            assert_eq!(escaped, whole.replace('<', "&lt;"));
        }
    }
}

fn check_integer(number: u64, spare: usize) {
    assert_eq!(printed(spare, |out| out.unsigned(number)), number.to_string());
    let thousandths = std::format!("-{}.{:03}", number / 1000, number % 1000);
    assert_eq!(printed(spare, |out| out.decimal::<3>(true, number, Some(3))), thousandths);
    assert_eq!(printed(spare, |out| out.integer(false, number)), number.to_string());
    assert_eq!(printed(spare, |out| out.integer(true, number)), std::format!("-{number}"));
}

fn check_wide(number: u128, spare: usize) {
    let (high, low) = ((number >> 64) as u64, number as u64);
    assert_eq!(printed(spare, |out| out.wide(false, high, low)), number.to_string());
    assert_eq!(printed(spare, |out| out.wide(true, high, low)), std::format!("-{number}"));
}

fn check_float(number: f64) {
    assert_eq!(printed(512, |out| out.f64(number)), number.to_string());
    assert_eq!(printed(512, |out| out.f32(number as f32)), (number as f32).to_string());
}

#[test]
fn integers_of_every_length_at_every_alignment() {
    let powers = (0..20).map(|digits| 10_u64.pow(digits));
    for number in powers.flat_map(|power| [power - 1, power, power + 1]).chain([u64::MAX]) {
        crate::testing::sample(500..540).for_each(|spare| check_integer(number, spare));
    }
    crate::testing::sample(0..3000).for_each(|number| check_integer(number, 0));
}

#[test]
fn wide_integers_of_every_length_at_every_alignment() {
    let powers = (19..39).map(|digits| 10_u128.pow(digits)).chain((63..128).map(|bits| 1 << bits));
    for number in powers.flat_map(|power| [power - 1, power, power + 1]).chain([u128::MAX]) {
        crate::testing::sample(500..540).for_each(|spare| check_wide(number, spare));
    }
}

#[test]
fn floats_at_the_edges_of_each_method() {
    let special =
        [0.0, f64::NAN, f64::INFINITY, f64::MAX, f64::MIN_POSITIVE, 5e-324, 0.005, 0.1 + 0.2];
    let powers = (-30..70).flat_map(|exponent| [10_f64.powi(exponent), 2_f64.powi(exponent)]);
    for number in powers.chain(special) {
        for near in [number, number.next_up(), number.next_down(), number - 0.01, number + 0.25] {
            check_float(near);
            check_float(-near);
        }
    }
}

proptest! {
    #![proptest_config(seeded(10_000))]

    #[test]
    fn random_integers(number: u64, wide: u128, shift in 0..64) {
        check_integer(number >> shift, 512);
        check_wide((wide | 1 << 127) >> shift, 512);
    }

    #[test]
    fn random_floats(bits: u64, mantissa in 0..1_u64 << 53, shift in 0..53, places in 0..30) {
        check_float(f64::from_bits(bits));
        check_float(f32::from_bits(bits as u32).into());
        check_float((mantissa >> shift) as f64 / 10_f64.powi(places / 4));
        // With few binary places, a number can lie halfway between two shortest texts.
        check_float((mantissa >> shift) as f64 / 2_f64.powi(places));
    }
}
