package org.tokenswap.bridge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.tokenswap.audit.Subject;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.Report;
import org.tokenswap.request.Workload;
import org.tokenswap.request.audit.AuditReport;
import org.tokenswap.request.input.Input;
import org.tokenswap.request.solve.SolveReport;

/** One request of the parent. It gathers reports, warnings and errors, and sends them in one message at the end. */
final class Call extends Host implements Output<Report> {
    private final Consumer<JsonOutput.Members> parent;
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final List<String> errors = new CopyOnWriteArrayList<>();
    private final List<String> reports = new ArrayList<>();
    private final Map<Long, CompletableFuture<JsonValue>> questions = new ConcurrentHashMap<>();
    private final AtomicLong questionCount = new AtomicLong();

    Call(Consumer<JsonOutput.Members> parent) {
        super(message -> {});
        this.parent = parent;
    }

    void run(JsonValue message) {
        try {
            end(new Requests(message).build(this::ask).run(this, this));
        } catch (IOException | RuntimeException | Error e) {
            reports.clear();
            end(report(e));
        }
    }

    private void end(Exit exit) {
        parent.accept(json -> {
            json.writeNumberField("exit", exit.code);
            JsonOutput.field(json, "warnings", warnings);
            JsonOutput.field(json, "errors", errors);
            json.writeArrayFieldStart("reports");
            for (String report : reports) {
                json.writeRawValue(report);
            }
            json.writeEndArray();
        });
    }

    void hear(JsonValue message) {
        if (message.has("stop")) {
            requestStop();
        } else {
            Optional.ofNullable(questions.get(message.get("answer").integer()))
                    .ifPresent(open -> open.complete(message));
        }
    }

    /** Puts an instance to the parent's function. An interrupt says that its time is up. */
    private String ask(String instance) throws Subject.Crash, InterruptedException, ExecutionException {
        long number = questionCount.incrementAndGet();
        CompletableFuture<JsonValue> answer = new CompletableFuture<>();
        questions.put(number, answer);
        try {
            parent.accept(json -> {
                json.writeNumberField("ask", number);
                json.writeFieldName("instance");
                json.writeRawValue(instance.strip());
            });
            if (answer.get().has("traceback")) {
                throw new Subject.Crash(answer.get().get("traceback").text());
            }
            return answer.get().get("line").text();
        } catch (InterruptedException e) {
            parent.accept(json -> json.writeNumberField("abandon", number));
            throw e;
        } finally {
            questions.remove(number);
        }
    }

    @Override
    public void complain(String message) {
        warnings.add(message);
    }

    @Override
    public Exit report(Throwable failure) {
        return new Host(errors::add).report(failure);
    }

    @Override
    public void accept(Report report) {
        if (report instanceof AuditReport) {
            // The summary counts them, and a suite on a large graph would send megabytes of swaps.
            return;
        }
        reports.add(JsonOutput.line(json -> {
                    report.writeNamedJson(json);
                    if (report instanceof SolveReport answer
                            && answer.feasible()
                            && !answer.byDepth()
                            && answer.withSwaps()) {
                        answer.writeLayers(json);
                    }
                })
                .strip());
    }

    /** A call is about one instance, so it needs none of the threads of a batch. */
    @Override
    public <S extends Report> Exit run(Host host, Workload<S> load) throws IOException {
        return give(
                load.work().apply(Input.single(load.items()), load.options()).commit());
    }
}
