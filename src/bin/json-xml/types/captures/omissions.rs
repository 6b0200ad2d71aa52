//! The calls that are left out, and how a warning names them.

use std::collections::BTreeSet;
use std::fmt::{self, Display};

/// Why a call gives no sample.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Omission {
    Failed,
    NotKept,
    ReplyIsNoJson,
    RequestIsNoJson,
    PastALimit,
    RepeatedKey,
    UnsendablePath,
    Fault,
    NoWrapper,
}

impl Omission {
    /// What follows the number of such calls.
    pub fn words(self) -> &'static str {
        match self {
            Self::Failed => "with a status outside 2xx or no reply",
            Self::NotKept => "whose body was not kept (save the capture with content)",
            Self::ReplyIsNoJson => "whose reply is not JSON",
            Self::RequestIsNoJson => "whose request is not JSON",
            Self::PastALimit => "past `--max-depth` or `--max-token-len`",
            Self::RepeatedKey => "with a query key twice",
            Self::UnsendablePath => {
                "whose path cannot be sent safely, because it has a URL, `.`, `..`, or an escaped slash or `%` in it"
            }
            Self::Fault => "whose reply is an error report from the service",
            Self::NoWrapper => {
                "whose reply lacks the `d` or `...Result` that other replies of the same operation have"
            }
        }
    }
}

/// Where an entry is, and what it has requested.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mention {
    /// `None` for the first file.
    pub file: Option<String>,
    /// It counts from 1.
    pub entry: usize,
    /// The method and the path, with no value in it.
    pub request: String,
}

/// A number of entries, and the first few of them.
#[derive(Default)]
pub struct Tally {
    pub count: usize,
    first: BTreeSet<Mention>,
}

impl Tally {
    const SHOWN: usize = 3;

    pub fn add(&mut self, mention: Mention) {
        self.merge(Self { count: 1, first: [mention].into() });
    }

    pub fn merge(&mut self, mut other: Self) {
        self.count += other.count;
        other.first.append(&mut self.first);
        self.first = other.first.into_iter().take(Self::SHOWN).collect();
    }
}

impl Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let named = self.first.iter().map(|Mention { file, entry, request }| match file {
            None => format!("entry {entry} ({request})"),
            Some(file) => format!("entry {entry} of {file} ({request})"),
        });
        f.write_str(&named.collect::<Vec<_>>().join(", "))?;
        match self.count - self.first.len() {
            0 => Ok(()),
            more => write!(f, " and {more} more"),
        }
    }
}
