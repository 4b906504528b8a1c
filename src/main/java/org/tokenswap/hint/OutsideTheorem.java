package org.tokenswap.hint;

/** Evidence that the proven checker has no argument for, or would take too long over. */
final class OutsideTheorem extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutsideTheorem(String what) {
        super("the proven checker does not cover " + what);
    }
}
