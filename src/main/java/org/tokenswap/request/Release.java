package org.tokenswap.request;

/** Which build this is. */
public final class Release {
    private Release() {}

    public static String name() {
        String version = Release.class.getPackage().getImplementationVersion();
        return "tokenswap " + (version == null ? "(unpackaged)" : version);
    }
}
