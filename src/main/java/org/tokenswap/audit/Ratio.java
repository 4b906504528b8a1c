package org.tokenswap.audit;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** An answer over the optimum, which is known only between our best sequence and our lower bound. */
public record Ratio(double least, double most) {
    /** Gives one number where the ends are equal. Otherwise they are rounded outwards. */
    @Override
    public String toString() {
        return least == most
                ? rounded(least, RoundingMode.HALF_UP)
                : rounded(least, RoundingMode.FLOOR) + ".." + rounded(most, RoundingMode.CEILING);
    }

    private static String rounded(double ratio, RoundingMode mode) {
        return BigDecimal.valueOf(ratio).setScale(3, mode).toPlainString();
    }
}
