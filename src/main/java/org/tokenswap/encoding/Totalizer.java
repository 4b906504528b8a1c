package org.tokenswap.encoding;

import java.util.Arrays;
import java.util.List;

/**
 * Sums of unary numbers under a cap (Bailleux and Boufkhad's totalizer). Entry i of a number is a literal that must be
 * true when the number exceeds i; it may be true otherwise, which only makes the cap harder to keep.
 */
final class Totalizer {
    private final Cnf cnf;
    private final int cap;

    Totalizer(Cnf cnf, int cap) {
        this.cnf = cnf;
        this.cap = cap;
    }

    /** Adds up numbers in a balanced tree, and forbids a sum above the cap. */
    int[] sum(List<int[]> numbers) {
        if (numbers.size() <= 1) {
            return numbers.isEmpty() ? new int[0] : numbers.get(0);
        }
        int half = numbers.size() / 2;
        return add(sum(numbers.subList(0, half)), sum(numbers.subList(half, numbers.size())));
    }

    int[] add(int[] left, int[] right) {
        if (left.length == 0 || right.length == 0) {
            return left.length == 0 ? right : left;
        }
        int[] total = newNumber(left.length + right.length);
        for (int i = 0; i <= left.length; i++) {
            for (int j = 0; j <= right.length && i + j <= cap + 1; j++) {
                cnf.add(-atLeast(left, i), -atLeast(right, j), atLeast(total, i + j));
            }
        }
        return total;
    }

    /** Creates a number that can reach {@code max} or the cap, whichever is less. */
    int[] newNumber(int max) {
        int[] number = new int[Math.min(max, cap)];
        Arrays.setAll(number, i -> cnf.newVariable());
        return number;
    }

    static int atLeast(int[] number, int value) {
        if (value == 0) {
            return Cnf.TRUE;
        }
        return value <= number.length ? number[value - 1] : Cnf.FALSE;
    }
}
