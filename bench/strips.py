"""One-row strips, and the closed form of their answers."""
import random
from itertools import accumulate

from common import Json
from sheets import sheet

# Lengths are whole thousandths of the diameter, so that the closed form is exact.
UNIT = 1000


class Strip:
    def __init__(self, disks: int, widest_gap: float, chance: random.Random) -> None:
        gaps = [0 if chance.random() < 0.2 else chance.randrange(int(widest_gap * UNIT)) for _ in range(disks + 1)]
        # The first and the last centre stand for the walls, a radius beyond them.
        self.centres = list(accumulate((UNIT + gap for gap in gaps), initial=-UNIT // 2))

    def instance(self) -> Json:
        return sheet(self.centres[-1] / UNIT - 0.5, 1, [(x / UNIT, 0.5) for x in self.centres[1:-1]])

    def most_added(self, moves: int) -> int:
        """Between two kept disks x apart there is room for floor(x) - 1, less those lifted between them."""
        best = [[0] * (moves + 1)]
        for kept, x in enumerate(self.centres[1:], 1):
            best.append([max(best[kept - 1 - lifted][budget - lifted]
                             + (x - self.centres[kept - 1 - lifted]) // UNIT - 1 - lifted
                             for lifted in range(min(budget, kept - 1) + 1))
                         for budget in range(moves + 1)])
        return best[-1][moves]

    def fewest_moved(self, add: int) -> int:
        return next(moves for moves in range(len(self.centres)) if self.most_added(moves) >= add)
