package org.tokenswap.cli;

import java.io.IOException;
import org.tokenswap.cli.terminal.Action;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.request.Exit;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        description = "Print a completion script for bash and zsh.",
        footer = {"%nExamples:", "  tokenswap completion > tokenswap.bash && source tokenswap.bash"})
final class CompletionCommand implements Action {
    @Override
    public Exit run(Terminal terminal) throws IOException {
        terminal.out.write(AutoComplete.bash("tokenswap", Main.commandLine("")));
        return Exit.ANSWERED;
    }
}
