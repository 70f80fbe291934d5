//! The flags that say what a plan is judged by. They beat the file, whatever its kind.

use super::{Diagnostic, Loaded, ReadOptions, toml};

pub(super) fn override_goal(loaded: &mut Loaded, options: &ReadOptions) -> Result<(), Diagnostic> {
    let problem = &mut loaded.problem;
    let objective = options.objective.unwrap_or(problem.objective);
    let aim = options.aim.unwrap_or(problem.aim);
    let ship = options.ship.unwrap_or(problem.ship);
    if (objective, aim, ship) == (problem.objective, problem.aim, problem.ship) {
        return Ok(());
    }
    for outdated in problem.check_aim().unwrap_or_default() {
        loaded
            .notices
            .retain(|notice| notice.message != outdated.text);
    }
    let is_turned_round = objective != problem.objective;
    problem.objective = objective;
    problem.aim = aim;
    problem.ship = ship;

    let notices = problem
        .check_aim()
        .map_err(|fault| Diagnostic::new(fault.text))?;
    loaded.notices.extend(
        notices
            .into_iter()
            .map(|notice| Diagnostic::new(notice.text)),
    );
    // Turned round, a network may have a cycle that gains.
    if is_turned_round && problem.network.is_some() {
        toml::read(&toml::write(problem)).map_err(|error| Diagnostic::new(error.message))?;
    }
    Ok(())
}
