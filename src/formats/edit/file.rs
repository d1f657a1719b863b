//! A game file that is open for changes: its text, its tree, and the way back to text.

use std::path::Path;

use super::patch::patched;
use super::print;
use super::source::Source;
use super::tree::Node;
use crate::formats::common::{DecodedFile, Format, Wishes};
use crate::formats::game_file::aria::is_aria;
use crate::formats::game_file::syntax::document::{Syntax, Value};
use crate::formats::game_file::write::yaml;
use crate::formats::recognise::recognise;
use crate::game::Game;

/// Patching a text takes about a hundred times its size in memory. A longer text is written anew.
///
/// The unit tests have a lower limit, because an unoptimised build needs many seconds to read 16 MiB.
const LONGEST_PATCHED: usize = if cfg!(test) { 1 << 20 } else { 16 << 20 };

/// A side effect of a change that the user should be told about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Remark {
    /// The text was in another format, and is now YAML.
    ConvertedToYaml,
    /// Rules or formulas were replaced by the game that they gave.
    Listed,
    /// A YAML text was written anew, so it has lost its comments.
    Rewritten,
    /// The file's encoding cannot hold the new text, which is therefore UTF-8.
    Reencoded,
}

/// The result of a change.
pub(crate) struct Edited {
    pub source: Source,
    pub remarks: Vec<Remark>,
}

pub(super) struct GameFile {
    source: Source,
    syntax: Syntax,
    /// The tree as it was read, unless the text is too long to be patched.
    original: Option<Node>,
    pub root: Node,
    pub remarks: Vec<Remark>,
}

/// Returns whether this is the root of a game file in this program's own format.
fn is_own_format(root: Value) -> bool {
    let gives_game = |(key, value): (Value, Value)| {
        let key = key.text().unwrap_or_default().to_lowercase();
        key == "targets" || (["matrix", "map", "rules"].contains(&key.as_str()) && value.entries().is_some())
    };
    !is_aria(root) && root.entries().is_some_and(|mut entries| entries.any(gives_game))
}

impl GameFile {
    /// Returns `None` if the text is in another format, or has a syntax error.
    pub fn parse(source: &Source) -> Option<Self> {
        let text = DecodedFile::new(source.bytes()).text;
        let syntaxes: &[Syntax] = match recognise(&text, Format::of_path(Path::new(&source.name))) {
            Format::Yaml => &[Syntax::Yaml],
            Format::Json => &[Syntax::Json, Syntax::Yaml],
            _ => &[],
        };
        let (syntax, root) =
            syntaxes.iter().find_map(|&syntax| Some((syntax, Node::parse_if(&text, syntax, is_own_format)?)))?;
        let original = (text.len() <= LONGEST_PATCHED).then(|| root.clone());
        Some(Self { source: source.clone(), syntax, original, root, remarks: Vec::new() })
    }

    /// Opens the text of `game`. Another format is first converted to YAML, and the parameters that were set on the
    /// command line are written into the text.
    pub fn open(source: &Source, game: &Game) -> Option<Self> {
        let converted = || {
            let source = Source::new(yaml(game).into_bytes(), source.file_name_as("yaml"), Wishes::default());
            Some(Self { remarks: vec![Remark::ConvertedToYaml], ..Self::parse(&source)? })
        };
        let mut file = Self::parse(source).or_else(converted)?;
        for (name, value) in std::mem::take(&mut file.source.wishes).set {
            file.root.field_mut("parameters").entry_mut(&name).set(Node::number(value.fraction()?));
        }
        Some(file)
    }

    pub fn syntax(&self) -> Syntax {
        self.syntax
    }

    /// Returns the text of the changed tree in the file's own syntax.
    pub fn finish(mut self) -> Edited {
        if self.original.as_ref() == Some(&self.root) {
            return Edited { source: self.source, remarks: self.remarks };
        }
        let old = DecodedFile::new(self.source.bytes());
        let patched = self.original.and_then(|original| patched(&old.text, self.syntax, &original, &self.root));
        let text = patched.unwrap_or_else(|| {
            self.remarks.extend((self.syntax == Syntax::Yaml).then_some(Remark::Rewritten));
            print::file(&self.root, self.syntax)
        });
        let bytes = old.with_text(&text).unwrap_or_else(|| {
            self.remarks.push(Remark::Reencoded);
            text.into_bytes()
        });
        Edited { source: self.source.with_bytes(bytes), remarks: self.remarks }
    }

    /// Returns the text of the changed tree in this syntax.
    pub fn finish_as(mut self, syntax: Syntax) -> Edited {
        if syntax == self.syntax {
            return self.finish();
        }
        self.remarks.extend((syntax == Syntax::Json).then_some(Remark::Rewritten));
        let name = self.source.file_name_as(if syntax == Syntax::Json { "json" } else { "yaml" });
        let source = Source::new(print::file(&self.root, syntax).into_bytes(), name, Wishes::default());
        Edited { source, remarks: self.remarks }
    }
}
