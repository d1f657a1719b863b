//! Tests the explorer on a host that has no disk. A host is the program around the explorer that loads and stores
//! files.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use crate::cli::starters::ARENA_STARTER;
use crate::explorer::actions::input::Input;
use crate::explorer::host::{Host, IfExists, Origin, ReadOutcome, SaveError};
use crate::explorer::state::{OpenRequest, Settings};
use crate::formats::common::ReadSettings;
use crate::headless::Headless;
use crate::solve::Control;

#[derive(Clone, Default)]
struct InMemory(Arc<Mutex<BTreeMap<PathBuf, Vec<u8>>>>);

impl Host for InMemory {
    fn fetch(&self, origin: &Origin, _: &Control) -> ReadOutcome<Vec<u8>> {
        Ok(Ok(self.0.lock().unwrap()[origin.path().unwrap()].clone()))
    }

    fn save(&self, path: &Path, bytes: &[u8], _: IfExists) -> Result<(), SaveError> {
        self.0.lock().unwrap().insert(path.to_owned(), bytes.to_vec());
        Ok(())
    }

    fn load_progress(&self) -> String {
        String::new()
    }

    fn save_progress(&self, _: &str) {}
}

#[test]
fn a_game_is_opened_changed_and_saved_through_the_host_alone() {
    let (host, path) = (InMemory::default(), Path::new("/no/such/mine.yaml"));
    host.save(path, ARENA_STARTER.as_bytes(), IfExists::Keep).unwrap();
    let mut explorer = Headless::with_host(Box::new(host.clone()), Settings::default(), 80, 24);
    explorer.send(Input::Open(OpenRequest::Game(Origin::File(path.to_owned()), ReadSettings::default())));
    explorer.press(". m 4/3 Enter S /no/such/copy.yaml Enter").shows("Wrote");
    let saved = host.0.lock().unwrap()[Path::new("/no/such/copy.yaml")].clone();
    assert_eq!(String::from_utf8(saved).unwrap(), ARENA_STARTER.replace("[3, 3]", "[4, 3]"));
}
