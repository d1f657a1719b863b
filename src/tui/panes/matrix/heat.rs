//! The regrets of a matrix that does not fit, as shades, with each strategy's maximum as a curve beside them.

use ratatui::layout::{Position, Rect};

use crate::draw::real::{level, real, rounded};
use crate::explain::matrix::heat::{Band, Heat};
use crate::explain::matrix::run::RoundProgress;
use crate::game::{Line, Matrix, PerPlayer, Player};
use crate::solve::matrix::Round;
use crate::tui::frame::{Frame, Target, cells, indented, row};
use crate::tui::graph::SHADES;
use crate::tui::theme::Ink;

/// The share of the pane that the curve takes.
const CURVE_PERCENT: usize = 35;
/// For a survivor's star, and the end of a maximum's number.
const MARGIN: usize = 2;

/// Rows are always Player 1's, as in the Matrix pane. So her curve is to the right, and Player 2's below.
pub(super) fn render(
    frame: &mut Frame,
    inside: Rect,
    matrix: &Matrix,
    (round, progress): (&Round, RoundProgress),
    player: Player,
    selected: Option<PerPlayer<Line>>,
) {
    let names = round.before[Player::One].iter().map(|&line| frame.width(&matrix.line_name(Player::One, line)));
    let name_width = names.max().unwrap_or(1).min(10).min(usize::from(inside.width) / 4);
    let room = PerPlayer([
        usize::from(inside.height).saturating_sub(1),
        usize::from(inside.width).saturating_sub(name_width + MARGIN),
    ]);
    let curve = (room[player.opponent()] * CURVE_PERCENT / 100).max(MARGIN + 1);
    let lengths = [room[player], room[player.opponent()].saturating_sub(curve + 1)];
    let heat = Heat::new(matrix, round, player, progress, lengths);
    let [own_pitch, their_pitch] =
        [(lengths[0], &heat.own), (lengths[1], &heat.theirs)].map(|(length, bands)| (length / bands.len()).max(1));
    let cell = |own: usize, across: usize| {
        let [down, right] = if player == Player::One { [own, across] } else { [across, own] };
        Some(Position::new(inside.x + cells(name_width + 1 + right), inside.y + cells(1 + down)))
            .filter(|&at| inside.contains(at))
    };
    let holds = |whose: Player, band: &Band| {
        selected.and_then(|at| round.place(whose, at[whose])).is_some_and(|place| band.places.contains(&place))
    };
    let (base, surviving) = (heat.theirs.len() * their_pitch + 1, heat.surviving());
    for (index, own) in heat.own.iter().enumerate() {
        for along in index * own_pitch..(index + 1) * own_pitch {
            for (across, at) in (0..base - 1).filter_map(|across| Some((across / their_pitch, cell(along, across)?))) {
                let (theirs, regret) = (&heat.theirs[across], heat.regrets[index][across]);
                let glyph = regret.map_or("·", |regret| {
                    if regret == 0.0 { " " } else { SHADES[level(regret, heat.highest, SHADES.len())] }
                });
                let is_selected = holds(player, own) && holds(player.opponent(), theirs);
                frame.put(
                    at,
                    if is_selected { "◆" } else { glyph },
                    frame.theme.selected(if is_selected { Ink::New } else { Ink::Faint }, is_selected),
                );
                frame.clickable(
                    Rect::new(at.x, at.y, 1, 1),
                    Target::Cell(Matrix::meeting(player, own.line, theirs.line)),
                );
            }
        }
        let Some(maximum) = heat.maximum(own) else { continue };
        let reach = curve.saturating_sub(if player == Player::One { 2 * MARGIN } else { 1 });
        let (along, depth) = (index * own_pitch, rounded(maximum / heat.highest.max(f64::MIN_POSITIVE) * real(reach)));
        let ink = if surviving[index] { Ink::New } else { Ink::Of(player) };
        let Some(at) = cell(along, base + if player == Player::One { depth } else { reach - depth }) else { continue };
        frame.put(at, if surviving[index] { "★" } else { "•" }, frame.theme.style(ink));
        let is_labelled = player == Player::One && (index == 0 || surviving[index] || index + 1 == heat.own.len());
        let rest = Rect::new(at.x + 1, at.y, inside.right() - at.x - 1, 1);
        if let Some(words) =
            heat.maximum_in_words(own).filter(|words| is_labelled && frame.width(words) <= rest.width.into())
        {
            frame.ink(rest, &words, ink);
        }
    }
    let (pitches, bands) = if player == Player::One {
        ([own_pitch, their_pitch], [&heat.own, &heat.theirs])
    } else {
        ([their_pitch, own_pitch], [&heat.theirs, &heat.own])
    };
    for (index, band) in bands[0].iter().enumerate() {
        frame.ink_right(
            Rect { width: cells(name_width), ..row(inside, 1 + index * pitches[0]) },
            &heat.name(Player::One, band.line),
            Ink::Of(Player::One),
        );
    }
    let top = Rect { width: cells(bands[1].len() * pitches[1]), ..indented(row(inside, 0), name_width + 1) }
        .intersection(inside);
    let [first, last] = [0, bands[1].len() - 1].map(|index| heat.name(Player::Two, bands[1][index].line));
    frame.ink(top, &first, Ink::Of(Player::Two));
    if frame.width(&first) + frame.width(&last) < top.width.into() {
        frame.ink_right(top, &last, Ink::Of(Player::Two));
    }
    let heading = if player == Player::One {
        indented(row(inside, 0), name_width + 1 + base)
    } else {
        Rect { width: cells(name_width), ..row(inside, 1 + base) }
    };
    frame.ink(heading, "max", Ink::Strong);
    let survivors = heat.survivors_in_words().map(|words| format!("★ {words}"));
    frame.footnotes(
        inside,
        &survivors.into_iter().chain(["░▒▓█ more regret".to_owned(), "M digits".to_owned()]).collect::<Vec<_>>(),
    );
}
