"""Prints a table row for the Python package: its import, its first call, and further calls on random 2x3 grids."""

import importlib
import random
import time

CALLS = 2000
EDGES = [(0, 1), (1, 2), (3, 4), (4, 5), (0, 3), (1, 4), (2, 5)]

start = time.perf_counter()
tokenswap = importlib.import_module("tokenswap")
imported = time.perf_counter()
tokenswap.solve(EDGES, {0: 5})
ready = time.perf_counter()
for seed in range(CALLS):
    tokenswap.solve(EDGES, dict(enumerate(random.Random(seed).sample(range(6), 6))))
end = time.perf_counter()
print(f"| Import; first call; {CALLS:,} calls | {imported - start:.2f}; {ready - imported:.2f}; {end - ready:.2f} |")
