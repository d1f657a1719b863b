//! Tests the explorer on a host that has no disk. A host is the program around the explorer that loads and stores
//! files.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use crate::explorer::actions::input::Input;
use crate::explorer::host::{Awaited, Existing, Host, Origin, SaveError};
use crate::explorer::state::{Opening, Settings};
use crate::formats::catalogue::STARTER;
use crate::formats::common::Wishes;
use crate::headless::Headless;
use crate::solve::Control;

#[derive(Clone, Default)]
struct InMemory(Arc<Mutex<BTreeMap<PathBuf, Vec<u8>>>>);

impl Host for InMemory {
    fn fetch(&self, origin: &Origin, _: &Control) -> Awaited<Vec<u8>> {
        Ok(Ok(self.0.lock().unwrap()[origin.path().unwrap()].clone()))
    }

    fn save(&self, path: &Path, bytes: &[u8], _: Existing) -> Result<(), SaveError> {
        self.0.lock().unwrap().insert(path.to_owned(), bytes.to_vec());
        Ok(())
    }

    fn recall(&self) -> String {
        String::new()
    }

    fn remember(&self, _: &str) {}
}

#[test]
fn a_game_is_opened_changed_and_saved_through_the_host_alone() {
    let (host, path) = (InMemory::default(), Path::new("/no/such/mine.yaml"));
    host.save(path, STARTER.as_bytes(), Existing::Keep).unwrap();
    let mut explorer = Headless::on(Box::new(host.clone()), Settings::default(), 80, 24);
    explorer.send(Input::Open(Opening::Game(Origin::File(path.to_owned()), Wishes::default())));
    explorer.press(". m 4/3 Enter S /no/such/copy.yaml Enter").shows("Wrote");
    let saved = host.0.lock().unwrap()[Path::new("/no/such/copy.yaml")].clone();
    assert_eq!(String::from_utf8(saved).unwrap(), STARTER.replace("[3, 3]", "[4, 3]"));
}
