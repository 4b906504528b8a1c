package org.tokenswap.io.format;

/** How well a format explains an input, from worst to best. */
public enum Fit {
    NO,
    /** It can be read so, but hardly anyone would mean that. Worth a warning when another format wins. */
    UNLIKELY,
    /** Too odd to be taken unasked, and too likely to let another reading pass. */
    DOUBTFUL,
    PLAUSIBLE,
    /** The input carries this format's signature, so no other is considered. */
    MARKED;

    /** Returns this where the condition holds, and {@link #NO} elsewhere. */
    public Fit when(boolean condition) {
        return condition ? this : NO;
    }
}
