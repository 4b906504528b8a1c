package org.tokenswap.io.format;

import java.util.List;

/** What a format made of an input, and what the user should know about that. */
public record Reading<R>(String format, R value, List<String> warnings) {}
