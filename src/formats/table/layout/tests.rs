//! Tests of how the header, the names and the game's numbers are found in a table file.
//!
//! Each table is a game "against nature", which means that only one player makes a decision. Each row is a *choice*
//! that she can make. Each column is a *state*, which is an event that she cannot control, such as rain.

use itertools::Itertools;

use super::*;
use crate::formats::table::cells::CellRef;
use crate::formats::table::grid::{TextGrid, best_separator};
use crate::game::Opponent;

/// Reads a table and describes the result as `choices | states | cells`, followed by any probabilities and warnings.
///
/// If the table is rejected, returns the word `refused` followed by the error message.
fn layout_with(source: &str, answers: &[(LayoutSwitch, bool)]) -> String {
    let nature = TableOptions { opponent: Some(Opponent::Nature), ..TableOptions::default() };
    let options = answers.iter().fold(nature, |options, &(switch, answer)| options.with_answer(switch, answer));
    let mut problems = Problems::default();
    let (separator, _) = best_separator(source, &|text| ValueKind::Singles.accepts(text)).unwrap();
    let grid = CellGrid::read(TextGrid::split(source, separator, &mut problems).unwrap(), ValueKind::Singles);
    let layout = match DetectedLayout::find(&grid, options, &mut problems) {
        Ok(layout) => layout,
        Err(error) => return format!("refused: {}; {}", error.cause, error.help),
    };
    let names = [&layout.block.rows, &layout.block.columns].map(|all| all.iter().map(|one| &one.name).join(","));
    let cells = layout.block.cells.iter().copied().map(CellRef::text).join(" ");
    let probabilities = layout.probabilities.map(|all| all.iter().map(Exact::readable).join(" "));
    let warnings =
        problems.report("", source).entries.into_iter().map(|entry| format!("warns: {}", entry.problem.cause));
    names.into_iter().chain([cells]).chain(probabilities).chain(warnings).join(" | ")
}

fn layout(source: &str) -> String {
    layout_with(source, &[])
}

/// Asserts that every table gives `expected`. It checks all the tables before it fails, so one run shows every failure.
fn assert_all(tables: &[&str], expected: &str) {
    let wrong = tables.iter().filter(|table| layout(table) != expected);
    let report = wrong.map(|table| format!("{table}\n  gives {}", layout(table))).join("\n\n");
    assert!(report.is_empty(), "expected {expected}\n\n{report}");
}

fn assert_all_contain(cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter(|(table, part)| !layout(table).contains(part));
    let report = wrong.map(|(table, part)| format!("{table}\n  gives {}\n  lacks {part}", layout(table))).join("\n\n");
    assert!(report.is_empty(), "{report}");
}

const GAME: &str = "hut,tent,van | May,June | 4 9 7 6 2 13";

#[test]
fn titles_indexes_and_axes_are_not_part_of_the_game() {
    assert_all(
        &[
            "Trip,May,June\nhut,4,9\ntent,7,6\nvan,2,13",
            "May,June\nhut,4,9\ntent,7,6\nvan,2,13",
            "Table 3,,\nalpha,0.6,\n,,\n,,May,June\n,hut,4,9\n,tent,7,6\n,van,2,13",
            ",State of nature,\nAlternative,May,June\nhut,4,9\ntent,7,6\nvan,2,13",
            ",State 1,State 2\nAlternative,May,June\nhut,4,9\ntent,7,6\nvan,2,13",
            ",trip,May,June\n0,hut,4,9\n1,tent,7,6\n2,van,2,13",
            "Unnamed: 0,trip,May,June\n5,hut,4,9\n2,tent,7,6\n9,van,2,13",
            ",Unnamed: 0,trip,May,June\n0,0,hut,4,9\n1,1,tent,7,6\n2,2,van,2,13",
            ",Unnamed: 0,May,June\n0,hut,4,9\n1,tent,7,6\n2,van,2,13",
            "No.,trip,May,June\n1,hut,4,9\n2,tent,7,6\n3,van,2,13",
            "trip,description,May,June\nhut,warm,4,9\ntent,light,7,6\nvan,fast,2,13",
            "   trip  May  June\n0   hut    4     9\n1  tent    7     6\n2   van    2    13",
            "month  May  June\ntrip\nhut      4     9\ntent     7     6\nvan      2    13",
            "       May  June\ntrip\nhut      4     9\ntent     7     6\nvan      2    13",
            "      value\nmonth   May June\ntrip\nhut       4    9\ntent      7    6\nvan       2   13",
            ",value,value\nmonth,May,June\npolicy,,\nhut,4,9\ntent,7,6\nvan,2,13",
            "Profits in 2024\ntrip May June\nhut 4 9\ntent 7 6\nvan 2 13",
            "3 2\ntrip May June\nhut 4 9\ntent 7 6\nvan 2 13",
            "+------+-----+------+\n| trip | May | June |\n+------+-----+------+\n| hut | 4 | 9 |\n| tent | 7 | 6 |\n| van | 2 | 13 |",
        ],
        GAME,
    );
}

#[test]
fn summaries_that_the_numbers_confirm_are_left_out() {
    assert_all(
        &[
            "Trip,May,June,Total\nhut,4,9,13\ntent,7,6,13\nvan,2,13,15\nTotal,13,28,41",
            "Trip,May,June,Mean\nhut,4,9,6.5\ntent,7,6,6.5\nvan,2,13,7.5\nAll,4.33,9.33,6.83",
            "Reise,May,June,Gesamt\nhut,4,9,13\ntent,7,6,13\nvan,2,13,15\nGesamt,13,28,41",
            "Trip,May,June,Min\nhut,4,9,4\ntent,7,6,6\nvan,2,13,2\n,,Maximin,6",
            "Viaje,May,June,Mínimo,Máximo\nhut,4,9,4,9\ntent,7,6,6,7\nvan,2,13,2,13",
            "Trip,May,June,Worst case,Best case,Max regret\nhut,4,9,4,9,4\ntent,7,6,6,7,7\nvan,2,13,2,13,5",
            "Trip,May,June,Row minimum\nhut,4,9,4\ntent,7,6,6\nvan,2,13,2\nBest in state,7,13,\nMaximin,,,6",
            "Trip,May,June,\nhut,4,9,13\ntent,7,6,13\nvan,2,13,15\n,7,13,",
            "Trip,May,June,MinPayoff,Optimistic\nhut,4,9,4,9\ntent,7,6,6,7\nvan,2,13,2,13",
            "Trip,May,June\nhut,4,9\ntent,7,6\nvan,2,13\nPerfect information,7,13",
            ",Payoff,,Regret,\nTrip,May,June,May,June\nhut,4,9,3,4\ntent,7,6,0,7\nvan,2,13,5,0",
            "Trip,May,June,Notes\nhut,4,9,warm\ntent,7,6,\nvan,2,13,",
            "Trip,Maximin,May,June\nhut,4,4,9\ntent,6,7,6\nvan,2,2,13",
            "Trip,May,June,Min\nhut,4,9,4\ntent,7,6,6,<- best\nvan,2,13,2",
            "Trip,May,June\nhut,4,9\ntent,7,6\nvan,2,13\n\nRegret table\nTrip,May,June\nhut,3,4\ntent,0,7\nvan,5,0",
            "Trip,May,June\nhut,4,9\ntent,7,6\nvan,2,13\nRegret,May,June,Max\nhut,3,4,4\ntent,0,7,7\nvan,5,0,5",
            "Trip,May,June,\nhut,4,9,\ntent,7,6,\nvan,2,13,\nMax,7,13,\n,,,\nOpportunity loss,,,\nhut,3,4,4\ntent,0,7,7\nvan,5,0,5",
            "Trip,May,June,,Regret,May,June\nhut,4,9,,hut,3,4\ntent,7,6,,tent,0,7\nvan,2,13,,van,5,0",
            "trip  May  June\nhut   4    9\ntent  7    6\nvan   2    13\n\nRegrets\ntrip  May  June\nhut   3    4\ntent  0    7\nvan   5    0",
        ],
        GAME,
    );
}

#[test]
fn probabilities_are_found_wherever_they_stand() {
    assert_all(
        &[
            "Trip,May,June\nhut,4,9\ntent,7,6\nvan,2,13\nProbability,0.25,0.75",
            "Trip,May,June\nP(state),25%,75%\nhut,4,9\ntent,7,6\nvan,2,13",
            "Trip,May,June\nhut,4,9\ntent,7,6\nvan,2,13\nChance (%),25,75",
            "Prior probability,1/4,3/4\nTrip,May,June\nhut,4,9\ntent,7,6\nvan,2,13",
            ",0.25,0.75\nTrip,May,June\nhut,4,9\ntent,7,6\nvan,2,13",
            "Trip,May,June\nhut,4,9\ntent,7,6\nvan,2,13\n\nWeights,1,3",
            "Trip;May;June\nhut;4;9\ntent;7;6\nvan;2;13\nWahrscheinlichkeit;0,25;0,75",
            "Trip,May,June,EMV\nhut,4,9,7.75\ntent,7,6,6.25\nvan,2,13,10.25\nProb.,25,75,",
            "Trip,May,June\nhut,4,9\ntent,7,6\nvan,2,13\nPrior,0.25,0.75\nPosterior,0.5,0.5",
            "Trip,May,June,EMV\nhut,4,9,7.75\ntent,7,6,6.25\nvan,2,13,10.25\nProb.,25,75,\nEVwPI,,,11.5",
            "Trip,May,June,Odotusarvo\nhut,4,9,7.75\ntent,7,6,6.25\nvan,2,13,10.25\nProb.,0.25,0.75,",
            "Trip,May,June,Total\nhut,4,9,13\ntent,7,6,13\nvan,2,13,15\np,0.25,0.75,1",
            "trip  May  June\nProbability  0.25  0.75\nhut  4  9\ntent  7  6\nvan  2  13",
            "trip,month,p,value\nhut,May,0.25,4\nhut,June,0.75,9\ntent,May,0.25,7\ntent,June,0.75,6\nvan,May,0.25,2\nvan,June,0.75,13",
        ],
        &format!("{GAME} | 0.25 0.75"),
    );
    assert_all_contain(&[
        (",hut,van\nMay (0.4),4,9\nJune (0.6),7,6", "refused: the names suggest that the rows are states"),
        ("Trip,May 40%,June 60%\nhut,4,9\ntent,7,6", "| 4 9 7 6 | 0.4 0.6"),
        ("Trip,May (0.4),June (p = 0.6)\nhut,4,9\ntent,7,6", "| 4 9 7 6 | 0.4 0.6"),
        (",a,b,c\nu,4,9,1\nd,7,6,2\nProbability,0.33,0.33,0.33", "| 1/3 1/3 1/3"),
        (
            "Trip,May,June\nhut,4,9\ntent,7,6\nProbability,0.5,0.6",
            "4 9 7 6 | warns: the row `Probability` does not hold",
        ),
        (
            "Month,Probability,hut,tent\nMay,0.25,4,7\nJune,0.75,9,6",
            "hut,tent | May,June | 4 9 7 6 | 0.25 0.75 | warns",
        ),
        ("Trip,May,June\nhut,4,9\ntent,7,6\nKans,0.3,0.7", "refused: the row `Kans` could be a choice"),
    ]);
}

#[test]
fn a_choice_or_a_state_is_kept_though_its_name_could_be_a_summary() {
    for (table, names) in [
        (",Good,Average,Poor\nu,9,5,1\nd,6,4,2", "u,d | Good,Average,Poor | 9 5 1 6 4 2"),
        (",Worst,Expected,Best\nu,1,5,9\nd,2,3,6", "u,d | Worst,Expected,Best | 1 5 9 2 3 6"),
        (
            ",Worst case,Base case,Best case\nu,5,5,5\nm,2,9,9\nd,0,7,12",
            "u,m,d | Worst case,Base case,Best case | 5 5 5 2 9 9 0 7 12",
        ),
        (
            ",a,b\nPetrol,4,9\nHybrid,7,6\nMax power,2,13\nNo regret,5,5",
            "Petrol,Hybrid,Max power,No regret | a,b | 4 9 7 6 2 13 5 5",
        ),
        (",R,P,S\nR,0,0,1\nP,1,0,0\nS,0,1,0", "R,P,S | R,P,S | 0 0 1 1 0 0 0 1 0"),
        (",a,b\nu,0.2,0.9\nm,0.7,0.6\nd,0.3,0.7", "u,m,d | a,b | 0.2 0.9 0.7 0.6 0.3 0.7"),
        (",NA,EU\nnone,4,9\n10,7,6\n20,2,13", "none,10,20 | NA,EU | 4 9 7 6 2 13"),
    ] {
        assert_eq!(layout(table), names);
    }
    assert_all_contain(&[
        (
            ",a,b\nNone,4,9\nPartial,7,6\nTotal,2,13",
            "2 13 | warns: the row `Total` looks like a summary of the table, but it is read as a choice",
        ),
        (",a,b\nPetrol,4,9\nHybrid,7,6\nEV,2,13", "Petrol,Hybrid,EV |"),
        (
            ",a,b,c,Razem\nu,4,9,1,14\nd,7,6,2,15",
            "warns: the column `Razem` looks like a summary of the table, but it is read",
        ),
        (
            ",a,b,Expected profit\nu,4,9,7\nd,7,6,6.4",
            "4 9 7 6 | warns: the column `Expected profit` looks like a summary of the table, so it is left out",
        ),
        (",Good,Poor,Average\nu,9,1,5\nd,6,4,5", "9 1 6 4 | warns: the column `Average`"),
        (",a,b,Min,Mix\nu,4,9,4,8\nd,7,6,6,6.8", "4 9 7 6 | warns: the column `Mix`"),
        (",a,b,α = 0.6\nu,4,9,7\nd,7,6,6.6", "warns: the column `α = 0.6`"),
        (",a,b,Average\nu,4,9,6.5\nm,7,5,6\nd,20,-9,14.5", "warns: the column `Average`"),
        (",Cost ($),a,b\nu,100,4,9\nd,250,7,6", "warns: the column `Cost ($)`"),
        (",a,b\nDemand,100,200\nu,4,9\nd,7,6", "warns: the row `Demand`"),
        (",a,b\nu,4,9\nd,7,6\nNumber of days,40,60", "warns: the row `Number of days`"),
        (",a,b,Valor esperado\nu,4,9,7\nd,7,6,6.4", "4 9 7 6 | warns: the column `Valor esperado`"),
        (",a,b,c\nu,4,9,1\nd,7,6,2\nProbability,0.5,0.5,", "4 9 1 7 6 2 | warns: the row `Probability` does not hold"),
        (",a,b\nu,4,9\nd,7,6\nOracle,7,9", "7 9 | warns: the row `Oracle`"),
        (",a,b,R1,R2\nu,4,9,3,0\nd,7,6,0,3", "warns: the column `R2`"),
        (",Worse,Better,As expected\nu,1,9,5\nd,4,6,7", "Worse,Better,As expected | 1 9 5 4 6 7"),
        (",a,b,Total\nu,4,9,13\nm,7,6,14\nd,1,2,3", "4 9 7 6 1 2 | warns: the column `Total`"),
        (",a,b\nu,4,9\nd,7,6\n\n,a,b\nu,1,2\nd,3,4", "4 9 7 6 | warns: this text comes below the table"),
        ("Trip,a,b\nhut,,\nvan,7,6\ntent,4,9", "hut,van,tent | a,b"),
        ("Trip,a,b,,c\nhut,4,9,,1\nvan,7,6,,2", "refused: an empty column separates"),
        ("4,9\n7,6\n\n3,0\n0,3", "warns: an empty line stands above this row"),
    ]);
}

#[test]
fn numbers_are_names_only_where_the_table_shows_it() {
    assert_all(
        &[
            "Order,10,20,30\nfew,5,5,5\nmany,1,7,9",
            ",10,20,30\nfew,5,5,5\nmany,1,7,9",
            "Stock \\ Sales,10,20,30\nfew,5,5,5\nmany,1,7,9",
            "| Lot | 10 | 20 | 30 |\n|-|-|-|-|\n| few | 5 | 5 | 5 |\n| many | 1 | 7 | 9 |",
            "Lot,10,20,30,Min\nfew,5,5,5,5\nmany,1,7,9,1",
            ",Demand,,\nOrder,10,20,30\nfew,5,5,5\nmany,1,7,9",
            "Demand,10,20,30\nfew,5,5,5\nmany,1,7,9",
            "sales  10  20  30\nlot\nfew     5   5   5\nmany    1   7   9",
        ],
        "few,many | 10,20,30 | 5 5 5 1 7 9",
    );
    assert_eq!(layout("2000,2000\n5000,-900"), "1,2 | 1,2 | 2000 2000 5000 -900");
    assert_all_contain(&[
        ("Crop,2021,2022\nrye,4,9\noats,7,6", "rye,oats | 2021,2022 | 4 9 7 6"),
        ("Lot,10,20\n10,$4,$9\n20,$7,$6", "10,20 | 10,20 | $4 $9 $7 $6"),
        ("rye,4,9,1\noats,7,6,2", "rye,oats | 1,2,3 | 4 9 1 7 6 2"),
        ("demand,10,20\norder,,\n10,9,1\n20,4,6", "10,20 | 10,20 | 9 1 4 6"),
        ("Bid,Up,Down\n100,9,1\n200,4,6", "100,200 | Up,Down | 9 1 4 6"),
        ("rye,$4,$9\noats,7,6", "refused: the first row could hold"),
        ("2050,2100\n4,9\n7,6", "warns: the first row may hold the names"),
        ("2023,2022\n4,9\n7,6", "warns: the first row may hold the names"),
        ("2020/21,2021/22\n4,9\n7,6", "warns: the first row may hold the names"),
        ("A1,4,9\nA2,7,6", "A1,A2 | 1,2 | 4 9 7 6"),
        ("4 9 1\n7 6 2", "1,2 | 1,2,3 | 4 9 1 7 6 2"),
        ("2 3\n1 2 3\n7 6 2", "1,2 | 1,2,3 | 1 2 3 7 6 2"),
        ("# Trips\n2 3\n1 2 3\n7 6 2", "1,2 | 1,2,3 | 1 2 3 7 6 2"),
        ("2 3\nhut 1 2 4\nvan 7 6 2", "hut,van | 1,2,3 | 1 2 4 7 6 2"),
        ("2 3\n4 9 1\n7 6 2\n0.2 0.3 0.5", "1,2 | 1,2,3 | 4 9 1 7 6 2 | 0.2 0.3 0.5"),
        ("2 3\n4 9 1\n7 6 2\n0.6", "1,2 | 1,2,3 | 4 9 1 7 6 2"),
        ("2 4\n4 9 1\n7 6 2", "refused: this line seems to give the size 2 by 4, but the table is 2 by 3"),
        ("Alt,S1,S2\n1,4,9\n2,7,6", "1,2 | S1,S2 | 4 9 7 6"),
        ("Lot,wet,dry\n1,4,9\n2,7,6\n3,2,13", "1,2,3 | wet,dry | 4 9 7 6 2 13"),
        (",order,wet,dry\n0,10,4,9\n1,20,7,6", "10,20 | wet,dry | 4 9 7 6"),
        ("S1,S2,S3\n1,4,9\n2,7,6", "1,2 | S1,S2,S3 | 1 4 9 2 7 6"),
        ("Low,Medium,High\n1,4,9\n2,7,6", "1,2 | Low,Medium,High | 1 4 9 2 7 6"),
    ]);
}

#[test]
fn two_plausible_readings_are_refused_until_a_switch_chooses() {
    use LayoutSwitch::{Header, RowNames, Summaries, Transpose};
    for (table, switch, with_yes, with_no) in [
        ("rye,4,9\noats,7,6", Header, "oats | 4,9 | 7 6", "rye,oats | 1,2 | 4 9 7 6"),
        ("2021,2022\n4,9\n7,6", Header, "1,2 | 2021,2022 | 4 9 7 6", "1,2,3 | 1,2 | 2021 2022 4 9 7 6"),
        ("0,1,2\n4,9,1\n7,6,2", Header, "1,2 | 0,1,2 | 4 9 1 7 6 2", "1,2,3 | 1,2,3 | 0 1 2 4 9 1 7 6 2"),
        ("2 2\n4 9\n7 6", Header, "1,2 | 1,2 | 4 9 7 6", "1,2,3 | 1,2 | 2 2 4 9 7 6"),
        ("Red,Tan,Blue\n10,4,9\n20,7,6", RowNames, "10,20 | Tan,Blue | 4 9 7 6", "1,2 | Red,Tan,Blue | 10 4 9 20 7 6"),
        ("1 1 4\n1 2 9\n2 1 7\n2 2 6", RowNames, "1,2 | 1,2 | 4 9 7 6", "1,2,3,4 | 1,2,3 | 1 1 4 1 2 9 2 1 7 2 2 6"),
        ("State,hut,van\nrain,4,9\nsun,7,6", Transpose, "hut,van | rain,sun | 4 7 9 6", "rain,sun | hut,van | 4 9 7 6"),
        (",a,b\nu,4,9\nd,7,6\nq,0.3,0.7", Summaries, "u,d | a,b | 4 9 7 6 | 0.3 0.7", "u,d,q | a,b | 4 9 7 6 0.3 0.7"),
    ] {
        let refusal = layout(table);
        assert!(
            refusal.starts_with("refused") && refusal.matches(&format!("--{}", switch.name())).count() == 2,
            "{table}\n{refusal}"
        );
        assert_eq!([true, false].map(|answer| layout_with(table, &[(switch, answer)])), [with_yes, with_no]);
    }
    assert!(layout("Scenario,hut,van\nMay,4,9\nJune,7,6").ends_with("but they are read as the choices"));
    assert_eq!(layout_with("2 2\n4 9\n7 6\n0.8 0.2", &[(Header, true)]), "1,2 | 1,2 | 4 9 7 6 | 0.8 0.2");
    assert!(layout(",d1,d2\ns1,4,9\ns2,7,6").ends_with("but they are read as the choices"));
    assert_eq!(layout(",N1,N2\nS1,4,9\nS2,7,6"), "S1,S2 | N1,N2 | 4 9 7 6");
    assert_eq!(layout("Scenario,Low,High\nhut,4,9\nvan,7,6"), "hut,van | Low,High | 4 9 7 6");
    let with_summaries = "Month,hut,tent,van,Best\nMay,4,7,2,7\nJune,9,6,13,13\nMaximin,4,6,2,";
    assert_eq!(layout_with(with_summaries, &[(Transpose, true)]), GAME);
}

#[test]
fn a_long_table_is_turned_into_a_wide_one() {
    assert_all(
        &[
            "trip,month,value\nhut,May,4\nhut,June,9\ntent,May,7\ntent,June,6\nvan,May,2\nvan,June,13",
            "trip,month,value\nhut,May,4\ntent,May,7\nvan,May,2\n\nhut,June,9\ntent,June,6\nvan,June,13",
            "hut May 4\nhut June 9\ntent May 7\ntent June 6\nvan May 2\nvan June 13",
            "scenario,trip,value\nMay,hut,4\nMay,tent,7\nMay,van,2\nJune,hut,9\nJune,tent,6\nJune,van,13",
            ",trip,month,value,regret\n0,hut,May,4,3\n1,hut,June,9,4\n2,tent,May,7,0\n3,tent,June,6,7\n4,van,May,2,5\n5,van,June,13,0",
            "   trip month  value\n0   hut   May      4\n1   hut  June      9\n2  tent   May      7\n3  tent  June      6\n4   van   May      2\n5   van  June     13",
            "trip,month,value\nhut,May,4\n,June,9\ntent,May,7\n,June,6\nvan,May,2\n,June,13",
        ],
        GAME,
    );
    assert_all_contain(&[
        ("a,b,c\nhut,May,4\nhut,June,9\nvan,May,7\nvan,June,6\nTotal,,26", "hut,van | May,June | 4 9 7 6"),
        ("order,demand,profit\n10,10,4\n10,20,9\n20,10,7\n20,20,6", "10,20 | 10,20 | 4 9 7 6"),
        ("trip,year,cost\nhut,2030,4\nhut,2040,9\nvan,2030,7\nvan,2040,6", "hut,van | 2030,2040 | 4 9 7 6"),
        ("year,fund,gain\n2021,hut,4\n2022,hut,9\n2021,van,7\n2022,van,6", "hut,van | 2021,2022 | 4 9 7 6"),
        ("seed,agent,score\n1,hut,4\n2,hut,9\n1,van,7\n2,van,6", "hut,van | 1,2 | 4 9 7 6"),
        ("a,b,c\nbull,hut,4\nbear,hut,9\nbull,van,7\nbear,van,6", "4 7 9 6 | warns: the names in this column may be"),
        ("a,b,c\nhut,May,4\nhut,June,9\nvan,May,7", "it has none for `van` and `June`"),
        ("a,b,c\nhut,May,4\nhut,June,9\nvan,May,7\nvan,June,6\nvan,May,1", "the second row for `van` and `May`"),
        ("a,b,c,d\nhut,May,4,1\nhut,June,9,1\nvan,May,7,2\nvan,June,6,3", "may have only one column of numbers"),
    ]);
}
