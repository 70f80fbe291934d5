//! Places and routes gathered by name, as route lists, AMPL data and DIMACS files give them.

use std::collections::{HashMap, HashSet};
use std::hash::Hash;

use super::imported::Imported;
use super::lookalikes::{differ_by_a_letter, place_key};
use super::{Diagnostic, limits};
use crate::base::lang::{Phrase, phrase};
use crate::base::text::{excerpt, nearest};
use crate::model::{
    Amount, Figure, MAX_NETWORK_CELLS, NetworkDraft, Number, Objective, Place, Remark, Side, Sides,
    Spot,
};

/// How many notices of each kind name two spellings.
const MOST_SPELLING_NOTICES: usize = 10;
/// How many places that lack a route are compared with all the others.
const MOST_STRANDED: usize = 100;

/// `P` is where something stands in the file.
pub(super) struct Routes<'a, P> {
    draft: NetworkDraft,
    /// Whether a source and a destination of the same name are different places.
    sides_apart: bool,
    exact: Sides<HashMap<String, usize>>,
    /// By [`place_key`].
    folded: Sides<HashMap<String, usize>>,
    places: Vec<Mentions<P>>,
    route_spots: Vec<P>,
    /// About names that differ only in case or spacing.
    spelling_notices: Vec<Diagnostic>,
    /// The most that a route may carry, by its ends.
    limits: Vec<(usize, usize, Figure, P)>,
    locate: &'a dyn Fn(P, Phrase) -> Diagnostic,
}

struct Mentions<P> {
    first: P,
    amounts: Sides<Option<P>>,
    /// Whether a route leaves it (rows), and whether one reaches it.
    routed: Sides<bool>,
}

/// What it means that a place at the edge of the network has no amount.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Unstated {
    Error,
    Amount(Figure),
}

impl<'a, P: Copy> Routes<'a, P> {
    pub(super) fn new(sides_apart: bool, locate: &'a dyn Fn(P, Phrase) -> Diagnostic) -> Self {
        Routes {
            draft: NetworkDraft::default(),
            sides_apart,
            exact: Sides::default(),
            folded: Sides::default(),
            places: Vec::new(),
            route_spots: Vec::new(),
            spelling_notices: Vec::new(),
            limits: Vec::new(),
            locate,
        }
    }

    fn index(&self, side: Side) -> Side {
        if self.sides_apart { side } else { Side::Row }
    }

    /// A new place, whatever others have its name.
    pub(super) fn add_place(&mut self, name: String, at: P) -> usize {
        self.draft.places.push(Place {
            name,
            ..Place::default()
        });
        self.places.push(Mentions {
            first: at,
            amounts: Sides::default(),
            routed: Sides::default(),
        });
        self.places.len() - 1
    }

    /// The place of exactly this name.
    pub(super) fn declare(&mut self, side: Side, name: &str, at: P) -> usize {
        let index = self.index(side);
        if let Some(&place) = self.exact[index].get(name) {
            return place;
        }
        let place = self.add_place(name.to_owned(), at);
        self.exact[index].insert(name.to_owned(), place);
        let twin = *self.folded[index].entry(place_key(name)).or_insert(place);
        if twin != place && self.spelling_notices.len() < MOST_SPELLING_NOTICES {
            let message = phrase!(
                "`{}` and `{}` are read as two places; if they are one, spell them alike",
                "`{}` y `{}` se leen como dos lugares; si son uno, escríbelos igual",
                excerpt(&self.draft.places[twin].name),
                excerpt(name)
            );
            self.spelling_notices.push((self.locate)(at, message));
        }
        place
    }

    /// The place of this name, in whichever letter case.
    pub(super) fn place(&mut self, side: Side, name: &str, at: P) -> usize {
        let index = self.index(side);
        if let Some(&place) = self.exact[index].get(name) {
            return place;
        }
        let Some(&place) = self.folded[index].get(&place_key(name)) else {
            return self.declare(side, name, at);
        };
        self.exact[index].insert(name.to_owned(), place);
        if self.spelling_notices.len() < MOST_SPELLING_NOTICES {
            let message = phrase!(
                "`{}` is read as the same place as `{}`",
                "`{}` se lee como el mismo lugar que `{}`",
                excerpt(name),
                excerpt(&self.draft.places[place].name)
            );
            self.spelling_notices.push((self.locate)(at, message));
        }
        place
    }

    /// Gives a place its supply or its demand, which may be repeated but not changed.
    pub(super) fn set_amount(
        &mut self,
        place: usize,
        side: Side,
        amount: Figure,
        at: P,
    ) -> Result<(), Diagnostic> {
        self.places[place].amounts[side].get_or_insert(at);
        let Place { name, amounts, .. } = &mut self.draft.places[place];
        let earlier = *amounts[side].get_or_insert(amount);
        if earlier == amount {
            return Ok(());
        }
        let (name, earlier, amount) = (excerpt(name), shown(earlier), shown(amount));
        let message = match side {
            Side::Row => phrase!(
                "the supply of {name} is {amount} here, but {earlier} above; make them agree",
                "la oferta de {name} es {amount} aquí, pero {earlier} más arriba; haz que coincidan"
            ),
            Side::Col => phrase!(
                "the demand of {name} is {amount} here, but {earlier} above; make them agree",
                "la demanda de {name} es {amount} aquí, pero {earlier} más arriba; haz que coincidan"
            ),
        };
        Err((self.locate)(at, message))
    }

    pub(super) fn set_slack_cost(&mut self, place: usize, side: Side, cost: Figure) {
        self.draft.places[place].slack_costs[side] = Some(cost);
    }

    pub(super) fn add_route(
        &mut self,
        from: usize,
        to: usize,
        cost: Figure,
        at: P,
    ) -> Result<(), Diagnostic> {
        check_route_count(self.route_spots.len() as u64 + 1)
            .map_err(|message| (self.locate)(at, message))?;
        // Tables for depots list staying put, which the tableau has anyway.
        if from != to || ![Figure::ZERO, Figure::Forbidden].contains(&cost) {
            (self.places[from].routed.rows, self.places[to].routed.cols) = (true, true);
            self.draft.routes.push((from, to, cost));
            self.route_spots.push(at);
        }
        Ok(())
    }

    /// Notes the most that a route may carry. The file is refused if that could ever matter.
    pub(super) fn add_limit(&mut self, from: usize, to: usize, limit: Figure, at: P) {
        self.limits.push((from, to, limit, at));
    }

    /// A matrix where no place both receives and sends, and otherwise a network.
    pub(super) fn build(
        mut self,
        objective: Objective,
        unstated: Unstated,
        how: Phrase,
    ) -> Result<Imported, Diagnostic> {
        self.draft.objective = objective;
        let mut notices = Vec::from_iter(self.settle_amounts(unstated)?);
        notices.append(&mut self.spelling_notices);
        notices.extend(self.misspelt_names());
        notices.extend(self.tell_namesakes_apart());
        self.check_limits()?;
        let Routes {
            draft,
            places,
            route_spots,
            locate,
            ..
        } = self;
        let locate = |Remark { spot, text }| match spot {
            Spot::Route(position) => locate(route_spots[position], text),
            Spot::PlaceAmount(side, place) | Spot::PlaceSlackCost(side, place) => locate(
                places[place].amounts[side].unwrap_or(places[place].first),
                text,
            ),
            _ => Diagnostic::new(text),
        };
        let (mut problem, remarks) = draft.build().map_err(locate)?;
        notices.extend(remarks.into_iter().map(locate));
        if problem.depots().is_empty() {
            problem.network = None;
        }
        Ok(Imported {
            problem,
            how,
            notices,
        })
    }

    /// Fills in or refuses missing amounts. Returns a notice for the first amount that no route serves.
    fn settle_amounts(&mut self, unstated: Unstated) -> Result<Option<Diagnostic>, Diagnostic> {
        let mut unserved = None;
        for (position, Mentions { routed, first, .. }) in self.places.iter().enumerate() {
            for side in Side::BOTH {
                let amounts = &mut self.draft.places[position].amounts;
                let acts_across = routed[side.other()] || amounts[side.other()].is_some();
                match (amounts[side], routed[side], unstated) {
                    // A list with both columns writes 0 for the demand of a source.
                    (Some(Figure::ZERO), false, _) if acts_across => amounts[side] = None,
                    (Some(amount), false, _) if amount != Figure::ZERO => {
                        _ = unserved.get_or_insert(position)
                    }
                    (None, true, _) if routed[side.other()] => {}
                    (None, true, Unstated::Amount(amount)) => amounts[side] = Some(amount),
                    (None, true, Unstated::Error) => {
                        return Err((self.locate)(*first, self.lacks_amount(position, side)));
                    }
                    _ => {}
                }
            }
        }
        Ok(unserved.map(|place| {
            let message = phrase!(
                "no route serves `{}`; is a name misspelt, or a route missing?",
                "ninguna ruta sirve a `{}`; ¿hay un nombre mal escrito o falta una ruta?",
                excerpt(&self.draft.places[place].name)
            );
            (self.locate)(self.places[place].first, message)
        }))
    }

    /// Notices for places that lack a route, and are a letter away from a place that has it.
    fn misspelt_names(&self) -> Vec<Diagnostic> {
        let stranded = (0..self.places.len()).filter(|&place| self.is_stranded(place));
        let mut notices = Vec::new();
        for place in stranded.take(MOST_STRANDED) {
            let Some(meant) = self.routed_lookalike(place) else {
                continue;
            };
            let message = phrase!(
                "`{}` and `{}` are read as two places; if they are one, spell them alike",
                "`{}` y `{}` se leen como dos lugares; si son uno, escríbelos igual",
                excerpt(&self.draft.places[meant].name),
                excerpt(&self.draft.places[place].name)
            );
            notices.push((self.locate)(self.places[place].first, message));
        }
        notices.truncate(MOST_SPELLING_NOTICES);
        notices
    }

    /// Whether a place has no route, or only routes on one side with nothing to send or to receive by them.
    fn is_stranded(&self, place: usize) -> bool {
        let routed = self.places[place].routed;
        let has_none = |side| {
            matches!(
                self.draft.places[place].amounts[side],
                None | Some(Figure::ZERO)
            )
        };
        match (routed.rows, routed.cols) {
            (true, true) => false,
            (true, false) => has_none(Side::Row),
            (false, true) => has_none(Side::Col),
            (false, false) => true,
        }
    }

    /// A place with nearly the name of `place`, and with a route on a side where `place` has none.
    fn routed_lookalike(&self, place: usize) -> Option<usize> {
        let name = &self.draft.places[place].name;
        let routed = self.places[place].routed;
        (0..self.places.len()).find(|&other| {
            let completes = Side::BOTH
                .into_iter()
                .any(|side| self.places[other].routed[side] && !routed[side]);
            completes && differ_by_a_letter(name, &self.draft.places[other].name)
        })
    }

    /// A network is saved and edited by name, so no two of its places may share one. Returns a notice for the first
    /// that is renamed.
    fn tell_namesakes_apart(&mut self) -> Option<Diagnostic> {
        let is_depot = |(place, mentions): (&Place, &Mentions<P>)| {
            Side::BOTH
                .into_iter()
                .all(|side| mentions.routed[side] || place.amounts[side].is_some())
        };
        if !self.draft.places.iter().zip(&self.places).any(is_depot) {
            return None;
        }
        let written: HashSet<String> = self
            .draft
            .places
            .iter()
            .map(|place| place.name.clone())
            .collect();
        let (mut counts, mut notice) = (HashMap::<String, usize>::new(), None);
        for (place, mentions) in self.draft.places.iter_mut().zip(&self.places) {
            let count = counts.entry(place.name.clone()).or_default();
            *count += 1;
            if *count == 1 {
                continue;
            }
            let numbered = |count| format!("{} ({count})", place.name);
            while written.contains(&numbered(*count)) {
                *count += 1;
            }
            let renamed = numbered(*count);
            notice.get_or_insert_with(|| {
                let [old, new] = [&place.name, &renamed].map(|name| excerpt(name));
                let message = phrase!(
                    "two places are called `{old}`; this one is now `{new}`",
                    "dos lugares se llaman `{old}`; este pasa a ser `{new}`"
                );
                (self.locate)(mentions.first, message)
            });
            place.name = renamed;
        }
        notice
    }

    fn lacks_amount(&self, place: usize, side: Side) -> Phrase {
        let name = &self.draft.places[place].name;
        // A misspelt depot has no amount under either spelling.
        if let Some(meant) = self.routed_lookalike(place) {
            let meant = self.draft.places[meant].name.as_str();
            return lacks_amount(name, side, std::iter::once(meant));
        }
        let stated = self
            .draft
            .places
            .iter()
            .filter(|other| other.amounts[side].is_some());
        lacks_amount(name, side, stated.map(|other| other.name.as_str()))
    }

    /// Forgets the limits, and returns where the first stands that could bind.
    pub(super) fn take_binding_limit(&mut self) -> Option<P> {
        let binding = self.binding_limit().map(|(.., at)| at);
        self.limits.clear();
        binding
    }

    /// No route carries more than all the supply or all the demand, nor more than a place at the edge has or wants.
    fn binding_limit(&self) -> Option<(usize, usize, Figure, P)> {
        let amount =
            |place: usize, side| self.draft.places[place].amounts[side].map_or(0, billionths);
        let total = |side| {
            (0..self.places.len())
                .map(|place| amount(place, side))
                .sum::<Amount>()
        };
        let all = total(Side::Row).min(total(Side::Col));
        let most = |place: usize, side: Side| {
            if self.places[place].routed[side.other()] {
                all
            } else {
                amount(place, side)
            }
        };
        let binds = |&&(from, to, limit, _): &&(usize, usize, Figure, P)| {
            billionths(limit) < most(from, Side::Row).min(most(to, Side::Col))
        };
        self.limits.iter().find(binds).copied()
    }

    fn check_limits(&self) -> Result<(), Diagnostic> {
        let Some((from, to, limit, at)) = self.binding_limit() else {
            return Ok(());
        };
        let [from, to] = [from, to].map(|place| excerpt(&self.draft.places[place].name));
        let message = phrase!(
            "the capacity {} of {from} → {to} could bind, and routes here have no limits; remove it, or use a \
             min-cost-flow solver",
            "la capacidad {} de {from} → {to} podría limitar, y aquí las rutas no tienen límite; quítala o usa un \
             programa de flujo de coste mínimo",
            shown(limit)
        );
        Err((self.locate)(at, message))
    }
}

pub(super) fn check_route_count(routes: u64) -> Result<(), Phrase> {
    if routes <= limits::ROUTES as u64 {
        return Ok(());
    }
    Err(phrase!(
        "this is past the limit of {} million routes; a CSV tableau holds up to 100 million",
        "esto supera el límite de {} millones de rutas; una tabla CSV admite hasta 100 millones",
        limits::ROUTES / 1_000_000
    ))
}

/// The places seen so far to send (rows) and to receive, so that too many are refused as soon as they show.
#[derive(Default)]
pub(super) struct SeenPlaces<K>(pub Sides<HashSet<K>>);

impl<K: Hash + Eq> SeenPlaces<K> {
    pub(super) fn see(&mut self, side: Side, place: K) -> Result<(), Phrase> {
        self.0[side].insert(place);
        if self.0.rows.len().saturating_mul(self.0.cols.len()) <= MAX_NETWORK_CELLS {
            return Ok(());
        }
        Err(phrase!(
            "the places that send times those that receive are past the limit of 25 million cells for routes",
            "los lugares que envían por los que reciben superan el límite de 25 millones de casillas para rutas"
        ))
    }
}

/// Says that the place `name` has no supply or no demand, unlike the `stated` ones.
pub(super) fn lacks_amount<'a>(
    name: &str,
    side: Side,
    stated: impl Iterator<Item = &'a str>,
) -> Phrase {
    let meant = nearest(name, stated.take(10_000).filter(|other| other.len() < 200)).map(excerpt);
    Phrase::new(|lang| {
        let what = side.pick(
            lang.pick("has no supply", "no tiene oferta"),
            lang.pick("has no demand", "no tiene demanda"),
        );
        let advice = match &meant {
            Some(meant) => crate::base::lang::say!(
                lang,
                "give it one, or did you mean `{meant}`?",
                "dásela, ¿o querías decir `{meant}`?"
            ),
            None => lang
                .pick("give it one, or 0", "dásela, o escribe 0")
                .to_owned(),
        };
        format!("`{}` {what}; {advice}", excerpt(name))
    })
}

/// An amount rounded up to nine decimals, which keeps sums of 18-digit figures in range.
fn billionths(figure: Figure) -> Amount {
    match figure {
        Figure::Decimal { units, scale, .. } => {
            let divisor = Amount::pow(10, scale.min(30));
            (Amount::from(units) * 1_000_000_000 + divisor - 1).div_euclid(divisor)
        }
        Figure::Huge { .. } | Figure::Forbidden => Amount::pow(10, 30),
    }
}

fn shown(figure: Figure) -> String {
    match figure {
        Figure::Decimal { units, scale, .. } => Number::decimal(units, scale).to_string(),
        Figure::Huge { .. } | Figure::Forbidden => "M".to_owned(),
    }
}
