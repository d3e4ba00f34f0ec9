//! Values that every engine prints by their `Display`.

use std::fmt::{self, Display, Formatter};
use std::net::Ipv4Addr;

pub struct OrderId(pub u32);

impl Display for OrderId {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(formatter, "ORD-{}", self.0)
    }
}

pub struct Address(pub Ipv4Addr);

impl Display for Address {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

pub struct Day(pub u16, pub u8, pub u8);

impl Display for Day {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}-{:02}-{:02}", self.0, self.1, self.2)
    }
}

#[derive(Clone, Copy)]
pub enum Status {
    New,
    Paid,
    Shipped,
}

impl Display for Status {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(["new", "paid", "on its way"][*self as usize])
    }
}

macro_rules! for_other_engines {
    ($($type:ty),*) => {$(
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl ramhorns::Content for $type {
            fn render_escaped<E: ramhorns::encoding::Encoder>(&self, to: &mut E) -> Result<(), E::Error> {
                to.format_escaped(self)
            }
        }
    )*};
}

for_other_engines!(OrderId, Address, Day, Status);
