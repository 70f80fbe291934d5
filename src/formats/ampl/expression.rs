//! The arithmetic of a model: `f * d[i,j] / 1000`, worked out exactly.

use std::cmp::Ordering;
use std::fmt;

use super::tokens::Token;
use crate::model::Figure;

const MOST_TOKENS: usize = 200;

#[derive(Clone, Debug)]
pub(super) enum Expression<'t> {
    Number(Fraction),
    /// A parameter or the variable, and its subscripts.
    Name(Token<'t>, Vec<Token<'t>>),
    Operation(Box<Expression<'t>>, Token<'t>, Box<Expression<'t>>),
}

impl<'t> Expression<'t> {
    /// `None` unless all the tokens are one expression of numbers, names, `+ - * /` and brackets.
    pub(super) fn parse(mut tokens: &[Token<'t>]) -> Option<Self> {
        if tokens.len() > MOST_TOKENS {
            return None;
        }
        Self::operations(&mut tokens, &[["+", "-"], ["*", "/"]]).filter(|_| tokens.is_empty())
    }

    fn operations(tokens: &mut &[Token<'t>], levels: &[[&str; 2]]) -> Option<Self> {
        let Some((operators, tighter)) = levels.split_first() else {
            return Self::operand(tokens);
        };
        let mut left = Self::operations(tokens, tighter)?;
        while let [operator, rest @ ..] = *tokens
            && operators.contains(operator)
        {
            *tokens = rest;
            left = Expression::Operation(
                left.into(),
                operator,
                Self::operations(tokens, tighter)?.into(),
            );
        }
        Some(left)
    }

    fn operand(tokens: &mut &[Token<'t>]) -> Option<Self> {
        let first = *tokens.split_off_first()?;
        match first {
            "-" => Some(Expression::Operation(
                Expression::Number(Fraction::ZERO).into(),
                first,
                Self::operand(tokens)?.into(),
            )),
            "(" => {
                let inner = Self::operations(tokens, &[["+", "-"], ["*", "/"]])?;
                (*tokens.split_off_first()? == ")").then_some(inner)
            }
            _ if !first.starts_with(char::is_alphabetic) => {
                Fraction::of(Figure::parse(first)?).map(Expression::Number)
            }
            _ if tokens.first() != Some(&"[") => Some(Expression::Name(first, Vec::new())),
            _ => {
                let inside = tokens.split_off(..=tokens.iter().position(|&token| token == "]")?)?;
                let subscripts = match *inside {
                    ["[", only, "]"] => vec![only],
                    ["[", first, ",", second, "]"] => vec![first, second],
                    _ => return None,
                };
                Some(Expression::Name(first, subscripts))
            }
        }
    }

    /// The names in it, each with its subscripts.
    pub(super) fn names(&self) -> Vec<(Token<'t>, &[Token<'t>])> {
        match self {
            Expression::Number(_) => Vec::new(),
            Expression::Name(name, subscripts) => vec![(name, subscripts)],
            Expression::Operation(left, _, right) => [left.names(), right.names()].concat(),
        }
    }

    /// Whether it is `variable` times something that does not hold it.
    pub(super) fn is_multiple_of(&self, variable: &str) -> bool {
        let is_free = |part: &Self| part.names().iter().all(|(name, _)| *name != variable);
        match self {
            Expression::Number(_) => false,
            Expression::Name(name, _) => *name == variable,
            Expression::Operation(left, "*", right) if is_free(left) => {
                right.is_multiple_of(variable)
            }
            Expression::Operation(left, "*" | "/", right) => {
                left.is_multiple_of(variable) && is_free(right)
            }
            Expression::Operation(left, _, right) => {
                left.is_multiple_of(variable) && right.is_multiple_of(variable)
            }
        }
    }

    /// `None` if a name has no value, on division by 0, and past 38 digits.
    pub(super) fn value(
        &self,
        of_name: &dyn Fn(Token<'t>, &[Token<'t>]) -> Option<Fraction>,
    ) -> Option<Fraction> {
        match self {
            Expression::Number(number) => Some(*number),
            Expression::Name(name, subscripts) => of_name(name, subscripts),
            Expression::Operation(left, operator, right) => {
                left.value(of_name)?.apply(operator, right.value(of_name)?)
            }
        }
    }
}

/// A numerator over a positive denominator, in lowest terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Fraction(i128, i128);

impl Fraction {
    pub(super) const ZERO: Fraction = Fraction(0, 1);
    pub(super) const ONE: Fraction = Fraction(1, 1);

    pub(super) fn of(figure: Figure) -> Option<Fraction> {
        let Figure::Decimal { units, scale, .. } = figure else {
            return None;
        };
        Fraction::reduced(units.into(), 10_i128.checked_pow(scale)?)
    }

    fn reduced(numerator: i128, denominator: i128) -> Option<Fraction> {
        let (mut divisor, mut rest) = (
            numerator.checked_abs()?,
            denominator.checked_abs().filter(|&size| size > 0)?,
        );
        while rest > 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        Some(Fraction(
            numerator / divisor * denominator.signum(),
            denominator.abs() / divisor,
        ))
    }

    fn apply(self, operator: &str, other: Fraction) -> Option<Fraction> {
        let (Fraction(a, b), Fraction(c, d)) = (self, other);
        match operator {
            "+" => Fraction::reduced(
                a.checked_mul(d)?.checked_add(c.checked_mul(b)?)?,
                b.checked_mul(d)?,
            ),
            "-" => self.apply("+", Fraction(-c, d)),
            "*" => Fraction::reduced(a.checked_mul(c)?, b.checked_mul(d)?),
            _ => Fraction::reduced(a.checked_mul(d)?, b.checked_mul(c)?),
        }
    }

    pub(super) fn plus(self, other: Fraction) -> Option<Fraction> {
        self.apply("+", other)
    }

    /// `None` past 38 digits.
    pub(super) fn compare(self, other: Fraction) -> Option<Ordering> {
        Some(self.apply("-", other)?.0.cmp(&0))
    }

    pub(super) fn whole(self) -> Option<i128> {
        (self.1 == 1).then_some(self.0)
    }

    pub(super) fn floor(self) -> Fraction {
        Fraction(self.0.div_euclid(self.1), 1)
    }

    pub(super) fn ceiling(self) -> Fraction {
        Fraction(-(-self.0).div_euclid(self.1), 1)
    }

    /// By long division, to more places than a figure keeps, so that one that was cut is marked as rounded.
    pub(super) fn figure(self) -> Option<Figure> {
        let Fraction(numerator, denominator) = self;
        let mut text = format!(
            "{}{}.",
            if numerator < 0 { "-" } else { "" },
            numerator.abs() / denominator
        );
        let mut rest = numerator.abs() % denominator;
        while rest > 0 && text.len() < 80 {
            rest = rest.checked_mul(10)?;
            text.push(char::from(b'0' + (rest / denominator) as u8));
            rest %= denominator;
        }
        Figure::parse(&text)
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.figure().and_then(Figure::number) {
            Some(number) => number.fmt(f),
            None => self.floor().0.fmt(f),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn worked_out(text: &str) -> Option<Figure> {
        Expression::parse(&text.split(' ').collect::<Vec<_>>())?
            .value(&|_, _| Some(Fraction(90, 1)))?
            .figure()
    }

    #[test]
    fn arithmetic_is_exact_or_marked_as_rounded() {
        assert_eq!(worked_out("f * 1.7 / 1000"), Figure::parse("0.153"));
        assert_eq!(worked_out("- ( 0.1 + 0.2 ) * 2 - 1"), Figure::parse("-1.6"));
        assert!(matches!(
            worked_out("1 / 3"),
            Some(Figure::Decimal { rounded: true, .. })
        ));
        assert_eq!(worked_out("1 / 0"), None);
    }
}
