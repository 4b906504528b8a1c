package org.tokenswap.cli;

import java.util.List;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts picocli's complaints in a user's words, with what to type next. */
final class UsageErrors {
    private UsageErrors() {}

    static String describe(ParameterException error) {
        String message = String.valueOf(error.getMessage())
                .replaceFirst("is not a double$", "is not a plain number, such as 0.5")
                .replaceFirst("is not (an int|a long)$", "is not a whole number in the allowed range");
        if (error instanceof UnmatchedArgumentException unknown) {
            if (!unknown.isUnknownOption() && error.getCommandLine().getParent() == null) {
                message = "Unknown command: '" + unknown.getUnmatched().get(0) + "'";
            }
            List<String> alike = unknown.getSuggestions();
            if (!alike.isEmpty()) {
                message += "; did you mean " + String.join(" or ", alike.subList(0, Math.min(2, alike.size()))) + "?";
            }
        }
        return message + " (see '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help')";
    }
}
