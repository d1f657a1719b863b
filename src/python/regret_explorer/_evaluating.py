"""Converts a strategy in any accepted form to the native form, so that it can be evaluated or marked on a picture."""

from collections.abc import Mapping
from os import PathLike

from . import _native, _strategy_dicts
from ._contents import GameContents
from ._plain_data import to_json
from ._strategy import Strategy, StrategyLike
from ._terms import GameError, Player, View, at_least_one

COMPUTED_STRATEGIES = ("least-regret", "safest", "hopeful")
"""The names of the rows that every evaluation has, in their order."""


def parse_strategy(game: GameContents, contents: bytes, name: str | None, player: Player | None) -> Strategy:
    """Read a strategy file's contents. Pickles name this function, so it must keep its name and its module."""
    handle = game._handle.read_strategy(contents, name, None if player is None else game._handle.player(player))
    return Strategy(game, handle, (parse_strategy, (game, contents, name, player)))


def strategy_file(game: GameContents, strategy: object, player: Player | None) -> tuple[bytes, str | None]:
    """Return the contents and the name of the file that a dict or a path stands for. A dict has no name."""
    if isinstance(strategy, Mapping):
        return to_json(_strategy_dicts.to_file(game, strategy, player is not None)), None
    if isinstance(strategy, str | PathLike) and not (game.is_table and _is_choice(game, strategy)):
        return _native.strategy_contents(strategy), str(strategy)
    form = '{"choice": name}' if game.is_table else "{node: move}"
    raise GameError(f"{strategy!r} is not a strategy; give a dict such as {form}, or the path of a strategy file")


def _is_choice(game: GameContents, name: object) -> bool:
    return any(name in game.strategies(player + 1) for player in range(len(game.players)))


def read_strategy(game: GameContents, strategy: StrategyLike, player: Player | None) -> _native.StrategyHandle:
    """Return the native form of a `Strategy`, a dict, a file, or a name such as "safest"."""
    if isinstance(strategy, str) and strategy in COMPUTED_STRATEGIES:
        results, *_ = evaluator(game).evaluate(player_of(game, None, player), None)
        return results[COMPUTED_STRATEGIES.index(strategy)][-1]
    if isinstance(strategy, Strategy):
        is_same_player = player is None or game._handle.player(player) + 1 == strategy.player
        if strategy.game._handle is game._handle and is_same_player:
            return strategy._handle
        # A strategy of another game, such as this one with other parameters, is carried over by its names.
        strategy = strategy.to_dict()
    return parse_strategy(game, *strategy_file(game, strategy, player), player)._handle


def player_of(game: GameContents, given: _native.StrategyHandle | None, player: Player | None) -> int:
    """Return the index, from 0, of the given strategy's player. Without a strategy it is that of `player`."""
    return game._handle.player(1 if player is None else player) if given is None else given.player()


def evaluator(
    game: GameContents, ranks: int | None = None, max_size: int = _native.MAX_SIZE
) -> _native.EvaluatorHandle:
    """Return an evaluator. The game keeps its latest one, so that testing many strategies solves the game only once."""
    options, latest = (ranks, at_least_one("max_size", max_size)), game._latest_evaluator
    if latest is None or latest[0] != options:
        latest = game._latest_evaluator = options, game._handle.evaluator(*options)
    return latest[1]


def style(game: GameContents, strategy: StrategyLike | None, player: Player | None, hide_zero_costs: bool) -> View:
    """Return the options for a picture that marks this strategy, if there is one."""
    if strategy is None:
        return View(hide_zero_costs=hide_zero_costs)
    name = strategy if isinstance(strategy, str) and strategy in COMPUTED_STRATEGIES else "given"
    given = read_strategy(game, strategy, player) if name == "given" else None
    drawing = evaluator(game).drawing(player_of(game, given, player), given, name)
    return View(strategy=drawing, hide_zero_costs=hide_zero_costs)
