//! Draws the explorer's screen. Start reading at `screen`, which calls the other modules.
//!
//! Each pane has its own module with a `render` function, which reads the explorer's state and never changes it. Most
//! panes also have a `picture` function, which exports the same content as a vector picture or a table.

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
pub(crate) mod paper_table;
pub(crate) mod picker;
pub(crate) mod picture;
pub(crate) mod product;
pub(crate) mod screen;
pub(crate) mod sheet;
pub(crate) mod timeline;
pub(crate) mod values;
mod variation;
