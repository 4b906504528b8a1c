"""Times the Python package: its import, its first call, and each further thousand calls on random 2x3 grids."""

import importlib
import random
import time

EDGES = [(0, 1), (1, 2), (3, 4), (4, 5), (0, 3), (1, 4), (2, 5)]
MAPPINGS = [dict(enumerate(random.Random(seed).sample(range(6), 6))) for seed in range(1000)]


def seconds(work):
    start = time.perf_counter()
    work()
    return f"{time.perf_counter() - start:.2f}"


print("import:", seconds(lambda: importlib.import_module("tokenswap")))
solve = importlib.import_module("tokenswap").solve
print("first call:", seconds(lambda: solve(EDGES, {0: 5})))
print("1,000 calls:", *(seconds(lambda: [solve(EDGES, mapping) for mapping in MAPPINGS]) for _ in range(5)))
