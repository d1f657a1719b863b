//! Opens a game file for editing, and turns the edited file back into text.
//!
//! The file is parsed into a tree of values, `GameFile::root`, and an edit changes that tree. `GameFile::finish` then
//! *patches* the original text: it changes only the affected parts, and keeps the comments. If patching fails, it
//! writes a completely new text.

use std::path::Path;

use super::decoded_file::DecodedFile;
use super::patch::patched;
use super::print;
use super::source::Source;
use super::tree::Node;
use crate::formats::common::{Format, ReadSettings};
use crate::formats::game_file::aria::is_aria;
use crate::formats::game_file::syntax::document::{Syntax, Value};
use crate::formats::game_file::write::yaml;
use crate::formats::recognise::recognise;
use crate::game::Game;

/// The length in bytes of the longest text that is patched. A longer text is rewritten, because patching needs about a
/// hundred times the text's size in memory.
///
/// The unit tests have a lower limit, because an unoptimised build needs many seconds to read 16 MiB.
const LONGEST_PATCHED: usize = if cfg!(test) { 1 << 20 } else { 16 << 20 };

/// A side effect of an edit. The program tells the user about each one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SideEffect {
    /// The text was in another format, and is now YAML.
    ConvertedToYaml,
    /// The file described the game with rules or formulas. The edit replaced them with a list of every move of the
    /// graph, or every cell of the matrix.
    Listed,
    /// A YAML text was rewritten from scratch, so its comments were lost.
    Rewritten,
    /// The file was changed to UTF-8, because its own encoding cannot represent the new text.
    Reencoded,
}

/// The new text after an edit, and the side effects to tell the user about.
pub(crate) struct EditResult {
    pub source: Source,
    pub side_effects: Vec<SideEffect>,
}

/// A YAML or JSON game file that is being edited.
pub(super) struct GameFile {
    source: Source,
    syntax: Syntax,
    /// The tree before any edits, or `None` if the text is too long to patch.
    original: Option<Node>,
    /// The tree that edits change.
    pub root: Node,
    pub side_effects: Vec<SideEffect>,
}

/// Returns whether a parsed file is a game in this program's own format. `root` is the file's top-level value.
fn is_own_format(root: Value) -> bool {
    let gives_game = |(key, value): (Value, Value)| {
        let key = key.text().unwrap_or_default().to_lowercase();
        key == "targets" || (["matrix", "map", "rules"].contains(&key.as_str()) && value.entries().is_some())
    };
    !is_aria(root) && root.entries().is_some_and(|mut entries| entries.any(gives_game))
}

impl GameFile {
    /// Parses `source` for editing. Returns `None` if the text is in another format, or has a syntax error.
    pub fn parse(source: &Source) -> Option<Self> {
        let text = DecodedFile::new(source.bytes()).text;
        let syntaxes: &[Syntax] = match recognise(&text, Format::from_path(Path::new(&source.name))) {
            Format::Yaml => &[Syntax::Yaml],
            Format::Json => &[Syntax::Json, Syntax::Yaml],
            _ => &[],
        };
        let (syntax, root) =
            syntaxes.iter().find_map(|&syntax| Some((syntax, Node::parse_if(&text, syntax, is_own_format)?)))?;
        let original = (text.len() <= LONGEST_PATCHED).then(|| root.clone());
        Some(Self { source: source.clone(), syntax, original, root, side_effects: Vec::new() })
    }

    /// Opens the text of `game` for editing. A file in another format is first converted to YAML.
    ///
    /// The user may have set parameters of the game on the command line. Their values are written into the tree, so
    /// that the edited file works without those options.
    pub fn open(source: &Source, game: &Game) -> Option<Self> {
        let converted = || {
            let source = Source::new(yaml(game).into_bytes(), source.file_name_as("yaml"), ReadSettings::default());
            Some(Self { side_effects: vec![SideEffect::ConvertedToYaml], ..Self::parse(&source)? })
        };
        let mut file = Self::parse(source).or_else(converted)?;
        for (name, value) in std::mem::take(&mut file.source.read_settings).parameters {
            file.root.field_mut("parameters").entry_mut(&name).set(Node::number(value.fraction()?));
        }
        Some(file)
    }

    pub fn syntax(&self) -> Syntax {
        self.syntax
    }

    /// Returns the text of the edited tree, in the file's own syntax. Comments and layout are kept if possible.
    pub fn finish(mut self) -> EditResult {
        if self.original.as_ref() == Some(&self.root) {
            return EditResult { source: self.source, side_effects: self.side_effects };
        }
        let old = DecodedFile::new(self.source.bytes());
        let patched = self.original.and_then(|original| patched(&old.text, self.syntax, &original, &self.root));
        let text = patched.unwrap_or_else(|| {
            self.side_effects.extend((self.syntax == Syntax::Yaml).then_some(SideEffect::Rewritten));
            print::file(&self.root, self.syntax)
        });
        let bytes = old.with_text(&text).unwrap_or_else(|| {
            self.side_effects.push(SideEffect::Reencoded);
            text.into_bytes()
        });
        EditResult { source: self.source.with_bytes(bytes), side_effects: self.side_effects }
    }

    /// Returns the text of the edited tree in the given syntax, YAML or JSON. If the file had the other syntax, the
    /// whole text is written again, and the file name gets a new extension.
    pub fn finish_as(mut self, syntax: Syntax) -> EditResult {
        if syntax == self.syntax {
            return self.finish();
        }
        self.side_effects.extend((syntax == Syntax::Json).then_some(SideEffect::Rewritten));
        let name = self.source.file_name_as(if syntax == Syntax::Json { "json" } else { "yaml" });
        let source = Source::new(print::file(&self.root, syntax).into_bytes(), name, ReadSettings::default());
        EditResult { source, side_effects: self.side_effects }
    }
}
