//! The text of a game, together with the file name and the options that are needed to read it.
//!
//! Each edit of the game produces a new `Source`.

use std::path::Path;
use std::sync::{Arc, LazyLock};

use super::decoded_file::DecodedFile;
use crate::formats::common::ReadSettings;
use crate::formats::game_file::write::yaml;
use crate::game::Game;

type LazyBytes = LazyLock<Vec<u8>, Box<dyn FnOnce() -> Vec<u8> + Send>>;

/// The bytes of a game file, exactly as they are saved. Cloning is cheap.
#[derive(Clone)]
pub(crate) struct Source {
    /// The file's contents. They are computed on first use, because a game that was built in code has no text yet.
    bytes: Arc<LazyBytes>,
    /// The file name to show in messages. Its extension hints at the format.
    pub name: String,
    /// The command-line options for reading the text.
    pub read_settings: ReadSettings,
}

impl Source {
    pub fn new(bytes: Vec<u8>, name: String, settings: ReadSettings) -> Self {
        Self { bytes: Arc::new(LazyLock::new(Box::new(|| bytes))), name, read_settings: settings }
    }

    /// Returns a source for a game that has no file of its own. The text is generated when it is first needed.
    pub fn of_game(game: &Game) -> Self {
        let (game, template) = (game.clone(), game.info().template.clone());
        let name = if template.as_ref().is_some_and(|template| template.is_json) { "game.json" } else { "game.yaml" };
        let settings = ReadSettings { parameters: game.info().overrides().to_vec(), ..ReadSettings::default() };
        let text = move || template.map_or_else(|| yaml(&game), |template| template.text.to_string()).into_bytes();
        Self { bytes: Arc::new(LazyLock::new(Box::new(text))), name: name.to_owned(), read_settings: settings }
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn has_same_bytes(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.bytes, &other.bytes) || self.bytes() == other.bytes()
    }

    /// Returns whether the two sources are clones of each other and have the same name. This does not compare the
    /// bytes.
    pub fn is_same_version(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.bytes, &other.bytes) && self.name == other.name
    }

    pub fn with_bytes(&self, bytes: Vec<u8>) -> Self {
        Self::new(bytes, self.name.clone(), self.read_settings.clone())
    }

    /// Returns a copy with `text` as its contents. The copy uses the same encoding if possible, and otherwise UTF-8.
    pub fn with_text(&self, text: &str) -> Self {
        self.with_bytes(DecodedFile::new(self.bytes()).with_text(text).unwrap_or_else(|| text.into()))
    }

    /// Returns the file name without its folders, and with a new extension. If the name is empty, or is a placeholder
    /// such as `<stdin>`, the name `game` is used.
    pub fn file_name_as(&self, extension: &str) -> String {
        let stem = Path::new(&self.name).file_stem().unwrap_or_default().to_string_lossy();
        format!("{}.{extension}", if stem.is_empty() || stem.starts_with('<') { "game" } else { &stem })
    }
}
