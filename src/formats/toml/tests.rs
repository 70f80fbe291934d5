use super::{read, write};
use crate::formats::examples::EXAMPLES;
use crate::model::{Cell, Line};

fn error(text: &str) -> String {
    read(text).unwrap_err().to_string()
}

#[test]
fn every_example_reads_quietly_and_writes_back() {
    for example in EXAMPLES {
        let (problem, notices) = read(example.text).unwrap();
        assert_eq!(notices, [], "{}", example.name);
        assert_eq!(
            read(&write(&problem)).unwrap().0,
            problem,
            "{}",
            example.name
        );
    }
}

#[test]
fn every_spelling_of_a_number_is_exact() {
    let (problem, notices) = read("costs = [[1_000, 0x10, +2.50, 1e-2, inf, 'M', '-']]\r").unwrap();
    let costs: Vec<_> = (0..7)
        .map(|col| problem.routes.cost(Cell::new(0, col)))
        .collect();
    assert_eq!(
        costs,
        [
            Some(100_000),
            Some(1600),
            Some(250),
            Some(1),
            None,
            None,
            None
        ]
    );
    assert_eq!((problem.cost_scale, notices), (2, vec![]));
    assert_eq!(problem.name(Line::col(6)), "D7");
}

#[test]
fn rounding_and_big_m_come_with_a_notice() {
    let notices = |text| {
        read(text)
            .unwrap()
            .1
            .iter()
            .map(ToString::to_string)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        notices("costs = [[0.30000000000000004, 1e32, 1e18]]"),
        [
            "line 1, column 11: rounded to 15 significant digits",
            "line 1, column 32: 10^18 or more, so read as M (no route); 1 more like it"
        ]
    );
    assert!(
        notices("costs = [[1e17, 0.5]]")[0]
            .starts_with("line 1, column 17: rounded, to keep 18 digits")
    );
    assert_eq!(notices("objective = 'max'\ncosts = [[-1e18, 1]]").len(), 1);
}

#[test]
fn errors_name_the_place_and_the_cause() {
    let cases = [
        (
            "costs = [[1]]\nsupply = [1]\ndemnad = [1]",
            "line 3, column 1: unknown key `demnad`; did you mean `demand`?",
        ),
        (
            "demand = [1, 1]\ncosts = [\n[1],\n[1, 2]]",
            "line 3, column 1: row 1 of `costs` has 1 entry, but the table has 2",
        ),
        (
            "supply = [-1]\ndemand = [1]\ncosts = [[1]]",
            "line 1, column 11: a supply cannot be negative",
        ),
        (
            "supply = ['M']\ndemand = [1]\ncosts = [[1]]",
            "line 1, column 11: an amount must be a number",
        ),
        (
            "supply = [1, 2]\ndemand = [1]\ncosts = [[1]]",
            "line 1, column 10: `supply` has 2 entries",
        ),
        (
            "supply = [1]\ncosts = [[1]]",
            "line 1, column 10: there is a `supply` but no `demand`",
        ),
        ("costs = [[nan]]", "line 1, column 11: nan is not a number"),
        (
            "costs = [[1, M]]",
            "line 1, column 14: write \"M\" in quotes",
        ),
        (
            "costs = [['7']]",
            "line 1, column 11: write the number '7' without quotes",
        ),
        (
            "costs = [[-1e18]]",
            "line 1, column 11: this figure has over 18 digits",
        ),
        (
            "costs = [1, 2]",
            "line 1, column 10: `costs` must be written like [[10, 2], [12, 7]]",
        ),
        (
            "costs = [[]]",
            "line 1, column 9: a problem needs at least one source",
        ),
        (
            "costs = [[1]]\nobjective = 'most'",
            "line 2, column 13: `objective` must be",
        ),
        (
            "costs = [[1]]\n[map]\nsources = [[0]]",
            "line 3, column 12: a place on the map is two numbers",
        ),
        ("costs = [[1]", "line 1, column 13: this is not valid TOML"),
        ("", "there is no `costs`"),
    ];
    for (text, start) in cases {
        assert!(error(text).starts_with(start), "{text}\n{}", error(text));
    }
}

#[test]
fn network_errors_name_the_route() {
    let with = |rest: &str| {
        error(&format!(
            "supply = {{ A = 1 }}\ndemand = {{ B = 1 }}\n{rest}"
        ))
    };
    assert!(with("routes = [['A', 'B']]").contains("each entry of `routes` is"));
    assert!(with("routes = [['A', 'A', 1]]").contains("A → A leads nowhere"));
    assert!(
        with("routes = [['A', 'B', 1]]\nshortage_cost = { b = 1 }").contains("did you mean `B`?")
    );
    let cycle = with("routes = [['A', 'T', 1], ['T', 'U', 2], ['U', 'B', 1], ['U', 'T', -3]]");
    assert!(
        cycle.starts_with("line 3, column 26: the cycle T → U → T costs -1"),
        "{cycle}"
    );
}

#[test]
fn a_misspelt_place_gets_a_notice() {
    let text = "supply = { A = 1 }\ndemand = { B = 1 }\nroutes = [['A', 'B', 1], ['A', 'Bb', 1]]";
    assert!(
        read(text).unwrap().1[0]
            .to_string()
            .contains("no goods can move through `Bb`")
    );
}

#[test]
fn a_new_first_key_goes_after_a_leftover_byte_order_mark() {
    let mut document = super::Document::parse("\u{feff}costs = [[1]]\n").unwrap();
    document.apply(&super::Edit::Title("T".into())).unwrap();
    assert_eq!(document.text(), "\u{feff}title = \"T\"\ncosts = [[1]]\n");
}
