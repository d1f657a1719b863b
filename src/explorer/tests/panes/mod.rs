//! Tests of what each pane draws.

mod contrast;
mod maps;
mod named;
mod product;
mod timeline;
mod values;
mod whole;
