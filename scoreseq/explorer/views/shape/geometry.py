"""The shape, its walls and its tiles worked out for one vector x."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations, permutations
from math import comb, factorial
from typing import Any, Self

from scoreseq import permutohedron as shape
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.example import Example
from scoreseq.explorer.views.shape import reading
from scoreseq.explorer.words.phrases import series
from scoreseq.figures.layout import Panel
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.games.arrows import network_panel
from scoreseq.figures.panels.games.network import Network
from scoreseq.figures.panels.multisets.clock import named_clock_panel
from scoreseq.figures.panels.players import ranked_players
from scoreseq.figures.panels.shape.tiling import NAMES, TILE_TONE, TRAIL_TONE, DotLook, ShapePicture
from scoreseq.league import League, tournament_of
from scoreseq.permutohedron import Move, Vector, Wall
from scoreseq.realization import realize_league


def named(players: Sequence[int]) -> str:
    """The players' names as markup: a, b and c."""
    return series([f"${NAMES[player]}$" for player in players])


def summands_named(groups: Sequence[Sequence[int]]) -> str:
    """The players of each summand as markup: (b, c) ⊕ (a)."""
    return " ⊕ ".join(f"({', '.join(f'${NAMES[k]}$' for k in group)})" for group in groups)


class Geometry(Example):
    """The vector x of the link, and `home`, the score vector that it is brought to.

    Steps about any score vector, a strong one or one on a wall use the dot that the reader has
    tapped, or x, if that is such. Otherwise they use an example.
    """

    done = 0
    """On a step of a run: how many games have been opened, or how many moves came before."""
    moves: Sequence[Move] = ()
    """On a step of a run of moves: all the moves of that run."""

    def __init__(self, link: Link) -> None:
        super().__init__(link)
        stake = self.stake
        self.x = reading.vector_in(self.reader)
        self.n = n = len(self.x)
        self.wall, self.camera = reading.wall_in(link, n), reading.camera_in(link, n)
        self.counts = reading.summand_counts(n, stake)
        self.way = shape.way_home(self.x, stake)
        self.home = self.way[-1].end if self.way else self.x
        self.strong = self.counts[self.home] == 1
        first, *rest = reading.strong_example(n, stake)
        # Before x is brought home, the steps speak of another vector, so as not to give it away.
        other = (*rest, first) if (*rest, first) != self.home else (first, *rest)
        tapped = reading.tapped_in(link, n, stake)
        self.sample = tapped or (other if self.way else self.x)
        self.sample_count = self.counts[self.sample]
        self.sample_is_strong = self.sample_count == 1
        self.inner = self.sample if self.sample_is_strong else other
        candidates = tapped or self.home, self.home, reading.wall_example(n, stake)
        self.on_wall = next(x for x in candidates if self.counts[x] > 1)
        self.games = list(combinations(range(n), 2))
        self.solid, self.everybody = n == 4, named(range(n))
        self.total, self.hours, self.others = stake * comb(n, 2), stake * n, n - 1
        self.corner_count, self.wall_count = factorial(n), len(shape.walls(n))
        self.vector_count, self.gain = len(self.counts), stake * (n - 1)
        self.strict = tuple(range(0, self.hours, stake))
        self.wall_size, self.wall_least = len(self.wall), shape.least_total(self.wall, stake)
        self.wall_players, self.lone_wall = named(self.wall), len(self.wall) == 1
        self.wall_sum = " + ".join(NAMES[player] for player in self.wall)
        self.shared_by = self.counts[self.on_wall]
        self.turned_back = tuple(score - stake for score in self.inner)
        self.turned_once = shape.sent_to_top(self.inner, (0,), stake)

    def _summands(self, x: Vector) -> str:
        return summands_named(shape.summand_players(x, self.stake))

    @property
    def sample_summands(self) -> str:
        return self._summands(self.sample)

    @property
    def wall_summands(self) -> str:
        return self._summands(self.on_wall)

    # The run of steps that builds the shape.

    @property
    def sweeps(self) -> list[Self]:
        return [self.variant(done=k) for k in range(1, len(self.games) + 1)]

    @property
    def is_first(self) -> bool:
        return self.done == 1

    @property
    def is_built(self) -> bool:
        return self.done == len(self.games)

    @property
    def game(self) -> str:
        return named(self.games[self.done - 1])

    @property
    def gainer(self) -> str:
        return named(self.games[self.done - 1][:1])

    @property
    def swept(self) -> set[Vector]:
        return shape.swept_vectors(self.n, self.games[: self.done], self.stake)

    @property
    def swept_count(self) -> int:
        return len(self.swept)

    # The runs of steps that move a vector from tile to tile.

    def _run(self, moves: Sequence[Move]) -> list[Self]:
        return [self.variant(moves=moves, done=k) for k in range(len(moves))]

    @property
    def homeward(self) -> list[Self]:
        return self._run(self.way)

    @property
    def crossings(self) -> list[Self]:
        return self._run(shape.rotations(self.on_wall, self.stake))

    @property
    def move(self) -> Move:
        return self.moves[self.done]

    @property
    def is_last(self) -> bool:
        return self.done == len(self.moves) - 1

    @property
    def movers(self) -> str:
        return named(self.move.wall)

    @property
    def mover_count(self) -> int:
        return len(self.move.wall)

    @property
    def movers_have(self) -> int:
        return sum(self.move.start[player] for player in self.move.wall)

    @property
    def movers_need(self) -> int:
        return shape.least_total(self.move.wall, self.stake)

    @property
    def turn(self) -> int:
        """By how many hours the move turns the clock back."""
        return self.stake * self.move.back

    @property
    def new_summands(self) -> str:
        return self._summands(self.move.end)

    # The pictures.

    def picture(self, **options: Any) -> Panel:
        return ShapePicture(self.n, self.stake, self.camera, **options).panel()

    def plain_marks(self) -> dict[Vector, DotLook]:
        return dict.fromkeys(self.counts, DotLook())

    def _tile_of(self, x: Vector, home: Vector) -> Vector:
        return shape.moved(x, home, -1)

    def _neighbour(self, wall: Wall) -> Vector:
        return shape.sent_to_top((0,) * self.n, wall, self.stake)

    def results_of(self, x: Vector) -> Panel:
        stake = self.stake
        league = League.from_points(realize_league(x, stake).table, stake, NAMES[: self.n])
        results = league if stake > 1 else tournament_of(league)
        net = Network(results, ranked_players(x, stake), named=True)
        return replace(network_panel("", net), least_height=148, round=False, label="games")

    def show_games(self) -> Panel:
        return self.results_of(self.sample)

    def show_wall_games(self) -> Panel:
        return self.results_of(self.on_wall)

    def show_directions(self) -> Panel:
        return self.picture(open_games=(), axes=True, chosen=self.sample)

    def show_swept(self) -> Panel:
        marks = dict.fromkeys(sorted(self.swept), DotLook())
        return self.picture(open_games=self.games[: self.done], marks=marks)

    def show_first_dot(self) -> Panel:
        return self.picture(open_games=(), axes=True, marks={self.strict: DotLook()})

    def show_corners(self) -> Panel:
        return self.picture(marks=dict.fromkeys(permutations(self.strict), DotLook()))

    def show_choice(self) -> Panel:
        return self.picture(marks=self.plain_marks(), choosable=True, chosen=self.sample)

    def show_walls(self) -> Panel:
        return self.picture(wall=self.wall, wall_buttons=True)

    def show_kinds(self) -> Panel:
        return self.picture(marks={x: DotLook(count - 1) for x, count in self.counts.items()})

    def show_inner(self) -> Panel:
        return self.picture(room_for=[self._neighbour((0,))], chosen=self.inner)

    def show_turned(self, tiles: int = 0) -> Panel:
        """The strong vector after one turn. With `tiles` = 1, the copy that it lands in too."""
        copy, arrow = [self._neighbour((0,))], (self.inner, self.turned_once)
        return self.picture(room_for=copy, tiles=copy[:tiles], arrows=[arrow], chosen=arrow[1])

    def show_turned_twice(self) -> Panel:
        copy, end = [self._neighbour((0, 1))], shape.sent_to_top(self.inner, (0, 1), self.stake)
        return self.picture(room_for=copy, tiles=copy, arrows=[(self.inner, end)], chosen=end)

    def show_neighbours(self) -> Panel:
        # More than two neighbours of the solid would be a tangle of lines.
        touching = [(0,), (1,)] if self.solid else shape.walls(self.n)
        tiles = list(map(self._neighbour, touching))
        return self.picture(grid=True, tiles=tiles, room_for=tiles)

    def show_loose(self) -> Panel:
        arrows = [(self.x, self.home)] if self.way else []
        tiles = [self._tile_of(self.x, self.home)] if self.way and not self.solid else []
        marks = {self.home: DotLook(TRAIL_TONE)} if self.way else {}
        panel = self.picture(
            grid=True, tiles=tiles, marks=marks, arrows=arrows, chosen=self.x, draggable=True
        )
        return replace(panel, hint="drag the dot; drag beside it to turn" if self.solid else "")

    def _on_the_way(self, start: Vector, **options: Any) -> Panel:
        """The home tile, and the tile of a vector on its way, if that is near enough to show."""
        tile = self._tile_of(start, self.home)
        tiles = [tile] if 0 < max(map(abs, tile)) <= 2 * self.hours else []
        return self.picture(grid=True, tiles=tiles, room_for=tiles, **options)

    def show_beyond(self) -> Panel:
        return self._on_the_way(self.move.start, chosen=self.move.start, wall=self.move.wall)

    def show_brought(self) -> Panel:
        return self._on_the_way(self.move.start, chosen=self.move.end, arrows=[self.move[:2]])

    def show_home(self) -> Panel:
        arrows = [(self.x, self.home)] if self.way else []
        return self._on_the_way(self.x, chosen=self.home, arrows=arrows)

    def show_on_wall(self) -> Panel:
        marks = {x: DotLook() for x, count in self.counts.items() if count > 1}
        wall = shape.summand_players(self.on_wall, self.stake)[0]
        return self.picture(marks=marks, choosable=True, chosen=self.on_wall, wall=wall)

    def show_crossed(self) -> Panel:
        opposite = tuple(player for player in range(self.n) if player not in self.move.wall)
        return self.picture(chosen=self.move.end, arrows=[self.move[:2]], wall=opposite)

    def show_shared(self) -> Panel:
        others = [move.end for move in shape.rotations(self.on_wall, self.stake)[:-1]]
        tiles = [self._tile_of(self.on_wall, other) for other in others]
        marks = dict.fromkeys(others, DotLook(TRAIL_TONE))
        arrows = [(self.on_wall, other) for other in others]
        return self.picture(
            marks=marks, tiles=tiles, room_for=tiles, arrows=arrows, chosen=self.on_wall
        )

    def clock_of(self, x: Sequence[int], back: int = 0) -> Panel:
        return named_clock_panel(x, NAMES, turned=-back, stake=self.stake, tone=TRAIL_TONE)

    def show_inner_clock(self, back: int = 0) -> Panel:
        return self.clock_of(self.inner, back)

    def show_loose_clock(self) -> Panel:
        return self.clock_of(self.x)

    def show_wall_clock(self) -> Panel:
        return self.clock_of(self.on_wall)

    def show_moved_clock(self, made: int) -> Panel:
        """The clock before this step's move, or with `made` = 1 after it."""
        back = sum(move.back for move in self.moves[: self.done + made])
        return self.clock_of(self.moves[0].start, back)

    # The parts of the pictures.

    def about_chosen(self) -> Part:
        return Part(f"tone{TRAIL_TONE}", ["shape-chosen"])

    def about_beads(self) -> Part:
        return Part(f"tone{TRAIL_TONE}", ["clock-bead"])

    def about_arrow(self) -> Part:
        return Part(f"tone{TRAIL_TONE}", ["shape-arrow"])

    def about_axes(self) -> Part:
        return Part("neutral", ["shape-axis"])

    def about_shape(self) -> Part:
        return Part("neutral", ["shape-edge", "shape-face"])

    def about_dots(self) -> Part:
        return Part("neutral", ["shape-point"])

    def about_rotations(self) -> Part:
        return Part(f"tone{TRAIL_TONE}", ["shape-point", "shape-chosen"])

    def about_wall(self) -> Part:
        return Part("tone1", ["shape-wall"])

    def about_buttons(self) -> Part:
        return Part("neutral", ["shape-button"])

    def about_tiles(self) -> Part:
        return Part(f"tone{TILE_TONE}", ["shape-tile"])

    def about_kind(self, count: int) -> Part:
        """The dots of the vectors that have so many summands."""
        return Part(f"tone{count - 1}", [f"kind{count - 1}"])

    def about_players(self) -> Part:
        colour = "tone0" if self.sample_is_strong else "ink"
        return Part(colour, [f"p{player}" for player in range(self.n)])
