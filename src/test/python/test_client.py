"""Tests the Python client. The arguments are the command that starts tokenswap."""

import os
import sys
import unittest

sys.path.insert(0, "docs/adapters")
from tokenswap_client import TokenSwap, TokenSwapError

COMMAND = sys.argv[1:]
PATH = [(0, 1), (1, 2), (2, 3)]


class ClientTest(unittest.TestCase):
    def test_one_process_answers_each_call_and_outlives_bad_input(self):
        with TokenSwap(COMMAND) as referee:
            self.assertEqual(referee.solve(PATH, {0: 3}).swaps, PATH)
            with self.assertRaisesRegex(TokenSwapError, "9"):
                referee.solve(PATH, {0: 9}, vertices=4)
            exchange = referee.solve(PATH, {0: 1, 1: 0, 2: 3, 3: 2})
            self.assertEqual((exchange.optimum, len(exchange.layers)), (2, 1))
            self.assertEqual(referee.solve([("ä", "b")], {"ä": "b"}).swaps, [("b", "ä")])
            apart = referee.solve(PATH, {0: 4}, vertices=5)
            self.assertEqual(apart.status, "infeasible")
            self.assertRaises(TokenSwapError, lambda: apart.swaps)
        self.assertRaisesRegex(TokenSwapError, "closed", referee.solve, PATH, {})

    def test_the_optimum_is_that_of_the_objective(self):
        with TokenSwap(COMMAND, objective="cost") as referee:
            self.assertEqual(referee.solve([(0, 1, 0.5), (1, 2, 1), (0, 2, 9)], {0: 2}).optimum, 1.5)

    def test_a_bound_is_no_optimum(self):
        ladder = [(v, v + 1) for v in range(39)] + [(v, v + 2) for v in range(38)]
        with TokenSwap(COMMAND, options=["--method", "approx"]) as referee:
            answer = referee.solve(ladder, {v: 7 * v % 40 for v in range(40)})
            self.assertEqual(sum(map(len, answer.layers)), len(answer.swaps))
            self.assertRaisesRegex(TokenSwapError, "bounded", lambda: answer.optimum)

    @unittest.skipUnless(hasattr(os, "fork"), "needs fork")
    def test_each_process_gets_its_own_answers_after_a_fork(self):
        with TokenSwap(COMMAND) as referee:
            child = os.fork()
            distance = 3 if child else 1
            right = False
            try:
                right = all(referee.solve(PATH, {0: distance}).optimum == distance for _ in range(200))
            finally:
                if not child:
                    os._exit(0 if right else 1)
            self.assertEqual((right, os.waitpid(child, 0)[1]), (True, 0))

    def test_a_wrong_option_is_reported(self):
        self.assertRaisesRegex(TokenSwapError, "code 2.*speed", TokenSwap, COMMAND, objective="speed")


unittest.main(argv=sys.argv[:1])
