//! Tests the messages that a user gets when the solver reaches a limit.

use regret::Limit;

#[test]
fn each_limit_names_its_own_cause_and_figure() {
    let size = Limit::Size { what: "the product".to_owned(), limit: 12_000 };
    assert_eq!(size.to_string(), "the product outgrew the size limit of 12,000 nodes and moves");
    let costs = Limit::Costs.to_string();
    assert!(costs.contains("10^18") && costs.contains("use smaller costs"), "{costs}");
    assert!(Limit::Ranks { limit: 100 }.to_string().ends_with("after 100 ranks on demand"));
    assert_eq!(Limit::Cancelled.to_string(), "cancelled");
}
