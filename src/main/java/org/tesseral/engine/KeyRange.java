package org.tesseral.engine;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tesseral.job.Keyed;
import org.tesseral.job.Stage;
import org.tesseral.job.Threads;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.table.TableSink;

/**
 * A unit of work of a later stage: the keys from {@code first} up to, but without, {@code end}.
 *
 * @param input what the stage before has sent to these keys, sorted; empty until the unit is about to run
 */
record KeyRange<S, V extends Serializable>(Stage<S, V> stage, int first, int end, List<Keyed> input)
        implements WorkUnit<S> {
    KeyRange<S, V> receiving(List<TaskFunction.Report> received) {
        List<Keyed> own = received.stream()
                .flatMap(report -> report.sent().stream())
                .filter(each -> first <= each.key() && each.key() < end)
                .sorted(Comparator.comparingInt(Keyed::key).thenComparingLong(Keyed::order))
                .toList();
        return new KeyRange<>(stage, first, end, own);
    }

    @Override
    public double cost() {
        return stage.cost() * (end - first) / stage.keys();
    }

    @Override
    @SuppressWarnings("unchecked")
    public void run(S shared, UnitContext context) throws IOException {
        Map<String, TableSink> parts = new HashMap<>();
        UnitContext joining = context.writingTo((table, partKey) -> {
            if (!parts.containsKey(table)) {
                parts.put(table, context.openPart(table, partKey));
            }
            return parts.get(table);
        });
        int next = 0;
        for (int key = first; key < end; key++) {
            Threads.checkInterrupt();
            List<V> values = new ArrayList<>();
            for (; next < input.size() && input.get(next).key() == key; next++) {
                if (!values.isEmpty()
                        && input.get(next).order() == input.get(next - 1).order()) {
                    throw new IllegalStateException("two values of key " + key + " were sent with the same order");
                }
                values.add((V) input.get(next).value());
            }
            stage.run(shared, key, values, joining);
        }
    }
}
