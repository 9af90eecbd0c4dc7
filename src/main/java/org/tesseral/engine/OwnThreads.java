package org.tesseral.engine;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.tesseral.io.IoWork;
import org.tesseral.job.Threads;
import org.tesseral.text.Message;

/** The platform without Spark: the tasks run on threads of this JVM. */
public class OwnThreads implements Platform {
    private final int slots;
    private final int threads;
    private final LongFunction<Message> heapRemedy;

    /** For the library: one task at a time, on so many threads. */
    OwnThreads(int threads) {
        this(1, threads, gigabytes -> Message.of("start Java with -Xmx%sg, lower {--threads}", gigabytes));
    }

    private OwnThreads(int slots, int threads, LongFunction<Message> heapRemedy) {
        this.slots = slots;
        this.threads = threads;
        this.heapRemedy = heapRemedy;
    }

    /** In place of embedded Spark. A job is divided in the same way, so it writes the same files. */
    public static OwnThreads like(Platform embedded) {
        return new OwnThreads(embedded.slots(), embedded.taskCpus(), embedded::heapRemedy);
    }

    @Override
    public int taskCpus() {
        return threads;
    }

    @Override
    public boolean isEmbedded() {
        return true;
    }

    @Override
    public int slots() {
        return slots;
    }

    @Override
    public int slotsPerExecutor() {
        return slots;
    }

    @Override
    public long executorHeap() {
        return Runtime.getRuntime().maxMemory();
    }

    @Override
    public Message heapRemedy(long gigabytes) {
        return heapRemedy.apply(gigabytes);
    }

    @Override
    public int start() {
        return slots();
    }

    @Override
    public <S extends Serializable> Running submit(
            String description, S shared, TaskFunction function, List<List<Tasks.Task<S>>> stages) {
        FutureTask<List<TaskFunction.Report>> all = new FutureTask<>(() -> run(shared, function, stages));
        new Thread(all, description).start();
        return new Running(all, () -> all.cancel(true));
    }

    /** Runs the tasks, passes their reports from each stage to the next in memory, and returns the last stage's. */
    <S> List<TaskFunction.Report> run(S shared, TaskFunction function, List<List<Tasks.Task<S>>> stages)
            throws IOException {
        List<Map<Integer, TaskFunction.Report>> sent = List.of();
        for (List<Tasks.Task<S>> tasks : stages) {
            List<IoWork<Map<Integer, TaskFunction.Report>>> work = new ArrayList<>();
            for (Tasks.Task<S> task : tasks) {
                List<TaskFunction.Report> received = addressedTo(work.size(), sent);
                work.add(() -> function.run(shared, task, received, Threads::checkInterrupt));
            }
            sent = Threads.runAll(slots(), work);
        }
        return addressedTo(0, sent);
    }

    private static List<TaskFunction.Report> addressedTo(int task, List<Map<Integer, TaskFunction.Report>> sent) {
        return sent.stream()
                .flatMap(reports -> Stream.ofNullable(reports.get(task)))
                .toList();
    }
}
