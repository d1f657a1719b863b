"""Iterated regret minimization on game graphs and tables, in exact arithmetic.

>>> import regret_explorer as rx
>>> rx.load("travelers-dilemma", penalty=5).solve().outcomes
((91, 91),)

Players count from 1, or go by name. Results are `int`, `Fraction` or `math.inf`.
"""

from ._arrays import matrix
from ._files import built_in_games, from_dict, generate, load, parse
from ._game import Game, Variant
from ._graphs import from_networkx
from ._solution import Solution
from ._strategy import Controller, Rollout, Strategy
from ._terms import GameError, GameWarning, LimitError, Move, Number

__all__ = [
    "Controller",
    "Game",
    "GameError",
    "GameWarning",
    "LimitError",
    "Move",
    "Number",
    "Rollout",
    "Solution",
    "Strategy",
    "Variant",
    "built_in_games",
    "from_dict",
    "from_networkx",
    "generate",
    "load",
    "matrix",
    "parse",
]
