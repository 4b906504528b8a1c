package org.tokenswap.request.generate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Instance;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Report;

/** How many placements lie at each distance from a target, and one of the farthest. */
public record CensusReport(String name, List<Long> distribution, long placements, Instance hardest) implements Report {
    @Override
    public Exit exit() {
        return Exit.ANSWERED;
    }

    public long unreachable() {
        return placements - distribution.stream().mapToLong(count -> count).sum();
    }

    public void writeHardest(JsonGenerator json) throws IOException {
        JsonOutput.instance(json, hardest);
        json.writeNumberField("optimum", distribution.size() - 1);
    }

    @Override
    public void writeJson(JsonGenerator json) throws IOException {
        JsonOutput.field(json, "distribution", distribution);
        json.writeNumberField("diameter", distribution.size() - 1);
        json.writeNumberField("unreachable", unreachable());
        json.writeObjectFieldStart("hardest");
        writeHardest(json);
        json.writeEndObject();
    }
}
