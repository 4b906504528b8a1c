package org.tokenswap.cli;

import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lists a command's own options first in its help, and those that commands share under headings. */
final class HelpSections {
    private static final String OWN = "Options";
    private static final String INPUT = "Input";
    private static final String SOLVING = "Solving";
    private static final String OUTPUT = "Output";

    /** By the class that declares an option. */
    private static final Map<String, String> HEADINGS = Map.of(
            "InputOptions", INPUT,
            "TokenOptions", INPUT,
            "GraphOptions", INPUT,
            "FileOptions", INPUT,
            "ObjectiveOptions", SOLVING,
            "LimitOptions", SOLVING,
            "SatOptions", SOLVING,
            "OutputOptions", OUTPUT,
            "BatchOptions", OUTPUT);

    private HelpSections() {}

    static void install(CommandLine top) {
        for (CommandLine command : top.getSubcommands().values()) {
            command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpSections::render);
        }
    }

    private static String render(CommandLine.Help help) {
        Map<String, List<OptionSpec>> sections = new LinkedHashMap<>();
        List.of(OWN, INPUT, SOLVING, OUTPUT).forEach(heading -> sections.put(heading, new ArrayList<>()));
        for (OptionSpec option : help.commandSpec().options()) {
            String owner = option.userObject() instanceof Member field
                    ? field.getDeclaringClass().getSimpleName()
                    : "";
            sections.computeIfAbsent(HEADINGS.getOrDefault(owner, OWN), heading -> new ArrayList<>())
                    .add(option);
        }
        return sections.entrySet().stream()
                .filter(section -> !section.getValue().isEmpty())
                .map(section -> help.createHeading("%n" + section.getKey() + ":%n")
                        + help.optionListExcludingGroups(section.getValue()))
                .collect(Collectors.joining());
    }
}
