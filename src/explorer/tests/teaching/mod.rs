//! Tests of lessons and exercises.

mod lessons;
mod own_lessons;
mod practice;
mod progress;
