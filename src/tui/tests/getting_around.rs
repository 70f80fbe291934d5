use insta::assert_snapshot;

use super::User;
use crate::model::Cell;
use crate::tui::Settings;
use crate::tui::cursor::Cursor;

fn example(name: &str) -> User {
    User::of_example(name, Settings::default())
}

impl User {
    #[track_caller]
    pub(super) fn is_at(&mut self, row: usize, col: usize) -> &mut Self {
        assert_eq!(self.0.session.cursor, Cursor::Cell(Cell::new(row, col)));
        self
    }

    /// The lines of the list, from under its headings to its total, with single spaces.
    fn listed(&mut self) -> Vec<String> {
        let screen = self.screen_of(100, 40);
        let mut lines = Vec::new();
        for line in screen.lines().skip(4) {
            let words: Vec<&str> = line.split_whitespace().filter(|&it| it != "▶").collect();
            lines.push(words.join(" "));
            if words.first() == Some(&"Total") {
                return lines;
            }
        }
        panic!("no list on:\n{screen}");
    }
}

#[test]
fn finding_a_source_and_a_destination_reaches_their_route() {
    let mut user = example("plants");
    user.keys("/CANON\n").is_at(8, 0).sees("Nothing is shipped");
    user.keys("/south chic\n").is_at(8, 18);
    user.keys("/portland↓\n").is_at(8, 1);
    user.keys("/xyz\n").sees("No name holds that");
    user.keys("⎋").is_at(8, 1);
}

#[test]
fn a_place_that_is_found_names_its_partners_and_the_list_opens_there() {
    let mut user = example("taha");
    user.keys("G/l 4").sees("10 from Silo 1, 5 from Silo 3");
    user.keys("\n")
        .sees("Mill 4 gets 10 from Silo 1 and 5 from Silo 3.");
    user.keys("S\n").is_at(0, 3).sees("Supply");
    user.keys("b/silo 1\n").sees("That is at this step");
}

#[test]
fn a_colon_and_a_number_go_to_that_step() {
    let mut user = example("taha");
    user.keys(":5\n").sees("step 5 of 7");
    user.keys(":0\n").sees("step 0 of 7");
    user.keys(":-1\n").sees("Type a whole number");
    user.keys("⎋:99999999999999999999999\n").sees("step 7 of 7");
    user.keys(":\n").sees("step 7 of 7");
}

#[test]
fn the_list_is_tahas_published_plan_with_subtotals() {
    let mut user = example("taha");
    assert_eq!(
        user.keys("S").listed(),
        [
            "Silo 1 Mill 4 10 11 110",
            "Silo 1 Mill 2 5 2 10",
            "Silo 1 (subtotal) 15 120",
            "Silo 2 Mill 3 15 9 135",
            "Silo 2 Mill 2 10 7 70",
            "Silo 2 (subtotal) 25 205",
            "Silo 3 Mill 1 5 4 20",
            "Silo 3 Mill 4 5 18 90",
            "Silo 3 (subtotal) 10 110",
            "Total 50 435",
        ]
    );
    assert_eq!(
        user.keys("→/mill 4").listed(),
        [
            "Silo 1 Mill 4 10 11 110",
            "Silo 3 Mill 4 5 18 90",
            "(subtotal) Mill 4 15 200",
            "Total 15 200",
        ]
    );
    user.keys("↓\n").is_at(2, 3).sees("Supply");
    user.keys("S").sees("Only lines with");
    user.keys("⎋").sees("Mill 3").keys("⎋").sees("Supply");
}

#[test]
fn the_list_sorts_by_each_figure_either_way() {
    let mut user = example("taha");
    assert_eq!(user.keys("S→→").listed()[0], "Silo 2 Mill 3 15 9 135");
    assert_eq!(user.keys("→").listed()[0], "Silo 3 Mill 4 5 18 90");
    assert_eq!(user.keys("→R").listed()[0], "Silo 1 Mill 2 5 2 10");
    user.keys("\n").is_at(0, 1);

    let profits = "objective = 'max'\nsupply = [1, 2]\ndemand = [1, 2]\ncosts = [[9, 0], [0, 3]]";
    let mut user = User::of_text(profits, Settings::default());
    assert_eq!(user.keys("S←").listed()[0], "S1 D1 1 9 9");
}

#[test]
fn what_is_left_over_or_unmet_comes_last_and_its_cost_counts() {
    let short = "supply = [4]\ndemand = [3, 3, 2]\ncosts = [[1, 2, 3]]\nshortage_cost = [9, 9, 9]";
    assert_eq!(
        User::of_text(short, Settings::default()).keys("S").listed()[2..],
        [
            "S1 (subtotal) 4 5",
            "(unmet) D2 2 9 18",
            "(unmet) D3 2 9 18",
            "(unmet) (subtotal) 4 36",
            "Total (shipped) 4 41",
        ]
    );
}

#[test]
fn the_list_never_passes_off_a_plan_as_the_best() {
    let mut user = example("taha");
    user.keys(">S").sees("Not optimal yet").sees("Total 50 460");
    user.keys("G").sees("The optimal plan").sees("Total 50 435");
    example("no-plan")
        .keys("S")
        .sees("a line at M is impossible");
    example("taha").keys("PS").sees("give the answer away");
}

#[test]
fn a_planners_table_is_listed_searched_and_drawn() {
    let mut user = example("plants");
    let screens = ["S", "→L", "LS/san", "\nv"].map(|keys| user.keys(keys).screen());
    assert_snapshot!("getting_around", screens.join("\n\n"));
}

#[test]
fn a_crowded_map_names_only_the_places_at_the_cursor() {
    let points = |y: usize| Vec::from_iter((0..30).map(|x| [x * 10, y + x % 3 * 40]));
    let row = |row| Vec::from_iter((0..30).map(|col| u8::from(col != row)));
    let text = format!(
        "costs = {:?}\n[map]\nsources = {:?}\ndestinations = {:?}",
        Vec::from_iter((0..30).map(row)),
        points(0),
        points(20)
    );
    let mut user = User::of_text(&text, Settings::default());
    user.keys("Gv/s7\n/d21\n⎋").sees("D7 (G)").sees("S21");
    assert!(!user.shows("S12"), "{}", user.screen());
}

#[test]
fn a_filter_prefers_one_name_to_two_and_a_number_to_a_part_of_one() {
    let text = "sources = ['Plant 1', 'Plant 2', 'Plant 12']
        destinations = ['Depot 2', 'Depot 12', 'Depot 1']
        costs = [[1, 9, 9], [9, 1, 9], [9, 9, 1]]";
    for (typed, expected) in [
        ("depot 1", "Plant 12 Depot 1 1 1 1"),
        ("plant 1", "Plant 1 Depot 2 1 1 1"),
        ("plant 2 depot 12", "Plant 2 Depot 12 1 1 1"),
    ] {
        let mut user = User::of_text(text, Settings::default());
        user.keys("S/").keys(typed);
        assert_eq!(user.listed(), [expected, "Total 1 1"]);
    }
}

#[test]
fn a_figure_typed_in_the_list_shows_its_effect_there() {
    let mut user = example("taha");
    user.keys("S/mill 1\n99\n").sees("Change");
    user.sees("Silo 3 Mill 1 0 99 0 -5");
    user.keys("u+10%\n").sees("Silo 3 Mill 1 5 4.4 22.0");
    user.keys("7\t").sees("Supply").is_at(2, 1);
}

#[test]
fn the_key_bar_gives_a_key_one_meaning() {
    let screen = example("plants").keys("S").screen_of(120, 35);
    assert_eq!(screen.matches("Enter").count(), 1, "{screen}");
}

#[test]
fn long_names_are_whole_at_the_cursor_and_distinct_in_a_prompt() {
    let plant = "Fábrica de Componentes Electrónicos de Madrid";
    let depot = "Centro de Distribución Regional de Andalucía";
    let text = format!(
        "sources = ['{plant} Norte', '{plant} Sur']
        destinations = ['{depot} Este', '{depot} Oeste']
        costs = [[1, 2], [2, 1]]"
    );
    let mut user = User::of_text(&text, Settings::default());
    user.keys("G↓→")
        .sees(&format!("{plant} Sur → {depot} Oeste ships 1"));
    user.keys("5").sees("Sur → Oeste, cost: 5");
    user.keys("⎋-").sees(&format!("{plant} Sur"));
}
