"""Prints table rows for the Python client's start and for its calls on random 2x3 grids."""

import random
import sys
import time

sys.path.insert(0, "docs/adapters")
from tokenswap_client import TokenSwap

CALLS = 2000
EDGES = [(0, 1), (1, 2), (3, 4), (4, 5), (0, 3), (1, 4), (2, 5)]

seeded = random.Random(1)
start = time.perf_counter()
with TokenSwap("./tokenswap") as referee:
    ready = time.perf_counter()
    for _ in range(CALLS):
        referee.solve(EDGES, dict(enumerate(seeded.sample(range(6), 6))))
    end = time.perf_counter()
print(f"| The Python client: its start; {CALLS:,} calls on a 2x3 grid | {ready - start:.2f}; {end - ready:.2f} |")
