//! The screen: one file a pane, each with a `render` that changes nothing.

pub(crate) mod arena;
pub(crate) mod arrangement;
pub(crate) mod caption;
pub(crate) mod context;
mod editing;
mod header;
pub(crate) mod illustration;
pub(crate) mod key_bar;
mod map_editor;
mod matrix;
mod minimap;
pub(crate) mod picker;
pub(crate) mod picture;
pub(crate) mod product;
pub(crate) mod screen;
pub(crate) mod sheet;
pub(crate) mod table;
pub(crate) mod timeline;
pub(crate) mod values;
mod variation;
