"""A strategy of an arena, a controller that plays it move by move, and whole plays against an opponent."""

import json
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from typing import Any, Generic, Literal, SupportsIndex, TypeAlias

from . import _native, _strategy_dicts
from ._contents import GameContents, GameType
from ._terms import Ending, GameError, Move, Number, SharesContents, at_least_one, whole_number

Recipe: TypeAlias = tuple[Callable[..., "Strategy"], tuple[object, ...]]
"""A function and the arguments with which it makes a strategy again. This is how a strategy is pickled."""

OpponentFunction: TypeAlias = Callable[[Hashable, tuple[Move, ...], Sequence[Move]], Move | Hashable]
"""Takes the current node, its moves, and the play so far. Returns a move, its label, or the node it enters."""

_History: TypeAlias = "tuple[_History, int] | None"
"""A linked list of moves: the earlier moves, and the index of the latest. Copies of a controller share it."""


@dataclass(frozen=True)
class Rollout:
    """One play of a strategy against an opponent.

    `costs` has what each player paid, and is infinite for a player who did not reach a target. In a game of payoffs it
    is None, and `payoffs` has the numbers. `regret` is that of the strategy's own player in this play.

    `ending` is "finished" if every player has reached a target or can no longer reach one. It is "loop" if the last
    moves would repeat for ever, and "cut-short" if the play reached `max_moves`.
    """

    moves: tuple[Move, ...]
    costs: tuple[Number, ...] | None
    payoffs: tuple[Number, ...] | None
    regret: Number
    ending: Ending


class Controller(SharesContents):
    """Plays a strategy one move at a time. Call `see` with every move that is made, including its player's own moves.

    If another player makes a deleted move, the controller uses its best strategy from the last rank that allowed that
    move. A copy of a controller continues from the same point, and does not affect the original.
    """

    def __init__(self, strategy: "Strategy[GameContents]") -> None:
        self._strategy, self._game, self._player = strategy, strategy.game, strategy.player
        self._stepper = strategy._handle.stepper()
        self._history: _History = None
        self._has_arrived = self._game.is_target(self.node, self._player)

    @property
    def node(self) -> Hashable:
        """The current node."""
        return self._game.nodes[self._stepper.node()]

    @property
    def moves(self) -> tuple[Move, ...]:
        """All the moves that can be made now."""
        return self._game.moves(self.node)

    @property
    def has_turn(self) -> bool:
        """Whether the controller's player must move now."""
        return self._game.owner(self.node) == self._player and bool(self.moves)

    @property
    def has_arrived(self) -> bool:
        """Whether the play has reached a target of the controller's player."""
        return self._has_arrived

    def choose(self) -> Move:
        """Return the strategy's move. The move is made only when you pass it to `see`."""
        place = self._stepper.choice()
        if place is None:
            raise GameError(f"player {self._player} has no move at {self.node!r}; ask `has_turn` first")
        return next(move for move in self.moves if move._place == place)

    def see(self, move: Move | Hashable) -> None:
        """Make a move. Give a `Move`, or the next node if only one move leads there."""
        found = [own for own in self.moves if move == (own if isinstance(move, Move) else own.to)]
        if len(found) != 1:
            raise GameError(f"{len(found) or 'no'} moves from {self.node!r} match {move!r}; give one of `moves`")
        self._advance(found[0]._place)

    def _advance(self, place: int) -> None:
        self._stepper, self._history = self._stepper.after(place), (self._history, place)
        self._has_arrived |= self._game.is_target(self.node, self._player)

    def __reduce__(self) -> tuple[object, ...]:
        places, history = [], self._history
        while history is not None:
            history, place = history
            places.append(place)
        return Controller, (self._strategy,), places[::-1]

    def __setstate__(self, places: list[int]) -> None:
        for place in places:
            self._advance(place)


class Strategy(SharesContents, Generic[GameType]):
    """A plan that gives one player's move after every history. `Solution.strategy` and `Game.strategy` return one."""

    def __init__(self, game: GameType, handle: _native.StrategyHandle, recipe: Recipe) -> None:
        self.game, self.player, self._handle, self._recipe = game, handle.player() + 1, handle, recipe

    def start(self) -> Controller:
        """Return a controller at the start of a new play."""
        return Controller(self)

    def to_dict(self) -> dict[str, Any]:
        """Return the strategy with the keys of a strategy file, as in `{"player": "Ann", "moves": {"A": "go"}}`.

        It lists the choices that a play can reach. A move is its label, the node that it enters, or `{"index": n}`.
        If a choice depends on earlier moves, the dict has `states` in place of `moves`.
        """
        return _strategy_dicts.from_file(self.game, json.loads(self._handle.json()))

    def save(self, path: str | PathLike[str], *, replace: bool = False) -> None:
        """Write a strategy file, in YAML or JSON."""
        self._handle.save(path, replace)

    def rollouts(
        self,
        opponent: "Literal['cooperative', 'adversarial', 'regret', 'random'] | Others" = "random",
        plays: SupportsIndex = 1,
        *,
        seed: SupportsIndex = 0,
        max_moves: SupportsIndex | None = None,
    ) -> list[Rollout]:
        """Play the strategy `plays` times against the other players.

        A "cooperative" opponent brings about the best case, and an "adversarial" one the worst case. "regret" makes the
        regret as high as it can, and "random" chooses each move with equal chance. The opponent may also be a
        strategy or a dict, a list of those for several players, or a function `(node, moves, history)` that returns
        a move.

        A play continues until every player has reached a target, or for at most `max_moves` moves. By default that is
        10,000, or four for each node if the arena is larger.
        """
        most = None if max_moves is None else at_least_one("max_moves", max_moves)
        count, others = whole_number("plays", plays, 0, 2**31), self._native_opponent(opponent)
        rollouts = []
        for places, totals, regret, ending in self._handle.rollouts(others, count, whole_number("seed", seed, 0), most):
            costs, payoffs = (None, tuple(totals)) if self.game.has_payoffs else (tuple(totals), None)
            rollouts.append(Rollout(self.game._moves_at(places), costs, payoffs, regret, ending))
        return rollouts

    def _native_opponent(
        self, opponent: "str | Others"
    ) -> str | list[_native.StrategyHandle] | Callable[[int, int, list[int]], int]:
        if isinstance(opponent, str):
            return opponent
        if callable(opponent):
            return self._native_function(opponent)
        given = opponent if isinstance(opponent, Sequence) else [opponent]
        handles = [self.game._strategy_handle(strategy) for strategy in given]
        movers = {player + 1 for player in self.game._handle.players_with_a_choice()}
        players = [handle.player() + 1 for handle in handles]
        if self.player in players or len(set(players)) < len(players) or movers - {self.player, *players}:
            names = [self.game.players[player - 1] for player in sorted(movers - {self.player})]
            raise GameError(f"give one strategy for each other player who has a choice: {', '.join(names) or 'nobody'}")
        return handles

    def _native_function(self, opponent: OpponentFunction) -> Callable[[int, int, list[int]], int]:
        game, history = self.game, list[Move]()

        def choose(place: int, known: int, news: list[int]) -> int:
            history[known:] = game._moves_at(news)
            node = game.nodes[place]
            moves = game.moves(node)
            answer = opponent(node, moves, history)
            is_usable = answer is not None and isinstance(answer, Hashable)
            found = [move for move in moves if is_usable and answer in (move, move.label, move.to)]
            if len(found) != 1:
                count = len(found) or "no"
                raise GameError(
                    f"the opponent chose {answer!r}, but {count} moves from {node!r} match that; return a `Move`"
                )
            return found[0]._place

        return choose

    def __reduce__(self) -> Recipe:
        return self._recipe

    def __repr__(self) -> str:
        return f"<Strategy of {self.game.players[self.player - 1]} in {self.game.name!r}>"


Others: TypeAlias = Strategy | Mapping[Any, Any] | Sequence[Strategy | Mapping[Any, Any]] | OpponentFunction
"""The other players' strategies, or a function that chooses their moves."""

StrategyLike: TypeAlias = Strategy | Mapping[Any, Any] | str | PathLike[str]
"""A strategy, its dict, the path of its file, or one of the names "least-regret", "safest" and "hopeful"."""
