package org.tokenswap.cli.option;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.tokenswap.request.input.Decoding;
import picocli.CommandLine.Option;

/** How the files on the command line are opened. */
public final class FileOptions {
    @Option(names = "--charset", paramLabel = "NAME", description = "Code page of input that is not Unicode.")
    private @Nullable Charset charset;

    public Decoding get() {
        return new Decoding(charset == null ? null : charset.name());
    }
}
