//! Saves a file atomically: the file either gets all of its new contents, or stays as it was.

use std::io::{self, Write};
use std::path::Path;

use crate::explorer::host::{IfExists, SaveError, printable_path};

/// Writes `bytes` to `path`. `existing` says whether an existing file is replaced or causes an error.
pub(crate) fn save(path: &Path, bytes: &[u8], existing: IfExists) -> Result<(), SaveError> {
    write_atomically(path, bytes, existing).map_err(|error| {
        let name = printable_path(path);
        match error.kind() {
            io::ErrorKind::AlreadyExists => SaveError::Exists(name),
            kind => SaveError::Failed(name, kind),
        }
    })
}

/// Writes a temporary file in the same folder as `path`, and then renames it to `path`.
fn write_atomically(path: &Path, bytes: &[u8], existing: IfExists) -> io::Result<()> {
    // If the path is a symbolic link, the file that it points to is replaced, and the link stays.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let old = path.metadata().ok();
    if let Some(old) = old.as_ref().filter(|old| !old.is_file()) {
        // In this case the path is a folder, a pipe or a device. A folder is an error. We write to a pipe or a device
        // directly, because it cannot be replaced and has no contents to lose.
        return if old.is_dir() {
            Err(io::ErrorKind::IsADirectory.into())
        } else {
            std::fs::OpenOptions::new().write(true).open(&path)?.write_all(bytes)
        };
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut file = tempfile::Builder::new().make_in(folder, |path| std::fs::File::create_new(path))?;
    file.write_all(bytes)?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file().sync_all()?;
    let persisted = if existing == IfExists::Replace { file.persist(&path) } else { file.persist_noclobber(&path) };
    persisted.map(drop).map_err(|error| error.error)
}
