package org.towtank.gateway.programme;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Spelling;
import org.towtank.events.ProgrammeProgress;
import org.towtank.numerics.Refusal;

/** Which of a programme's conditions comes next: the one that the operator chose, or else the first not yet done. */
public final class Agenda {
    private final Programme programme;
    private final Progress progress;
    private volatile @Nullable Condition chosen;

    public Agenda(Programme programme, Progress progress) {
        this.programme = programme;
        this.progress = progress;
    }

    public String campaign() {
        return programme.campaign();
    }

    public Optional<Condition> next() {
        return Optional.ofNullable(chosen)
                .or(() -> programme.conditions().stream()
                        .filter(condition -> !isDone(condition))
                        .findFirst());
    }

    /** The condition whose settings serve for a zero that is taken by hand. */
    public Condition nearest() {
        return next().orElse(programme.conditions().get(programme.conditions().size() - 1));
    }

    public void choose(String name) {
        List<String> names =
                programme.conditions().stream().map(Condition::name).toList();
        if (!names.contains(name)) {
            throw Refusal.of("There is no condition \"%s\". %s", name, Spelling.suggest(name, names));
        }
        chosen = programme.conditions().get(names.indexOf(name));
    }

    /** Returns to the programme's own order. */
    public void forgetChoice() {
        chosen = null;
    }

    public ProgrammeProgress report() {
        Optional<Condition> next = next();
        return new ProgrammeProgress(
                programme.definition().getName(),
                (int) programme.conditions().stream().filter(this::isDone).count(),
                programme.conditions().size(),
                next.map(Condition::name).orElse(""),
                next.map(Condition::entryJson).orElse("{}"));
    }

    private boolean isDone(Condition condition) {
        return progress.isDone(programme.campaign(), condition);
    }
}
