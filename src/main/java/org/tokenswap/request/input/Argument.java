package org.tokenswap.request.input;

import java.io.File;
import java.io.Serializable;

/** Input as a request names it. */
public record Argument(Kind kind, String value) implements Serializable {
    /** How the value is meant. */
    public enum Kind {
        /** As on the command line, where a file of that name goes first. */
        GUESSED,
        /** A graph such as {@code grid:2x3}. */
        SPEC,
        PATH,
        /** What a file would contain. */
        TEXT,
        /** Tokens as in an instance file: a JSON list in vertex order, or an object by vertex. No format is recognized. */
        DATA
    }

    public static Argument guessed(String value) {
        return new Argument(Kind.GUESSED, value);
    }

    public static Argument spec(String spec) {
        return new Argument(Kind.SPEC, spec);
    }

    public static Argument path(String file) {
        return new Argument(Kind.PATH, file);
    }

    public static Argument text(String content) {
        return new Argument(Kind.TEXT, content);
    }

    public boolean mayBeFile() {
        return kind == Kind.GUESSED || kind == Kind.PATH;
    }

    /** Returns what an instance on this graph is called. */
    public String graphName() {
        return kind == Kind.TEXT ? "graph" : new File(value).getName();
    }
}
