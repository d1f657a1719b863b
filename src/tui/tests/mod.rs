//! The explorer, driven by key presses.
