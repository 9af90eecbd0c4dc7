package org.tesseral.store.commit;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tesseral.io.IoWork;
import org.tesseral.io.Location;
import org.tesseral.io.PendingUpload;
import org.tesseral.job.Threads;
import org.tesseral.result.Manifest;
import org.tesseral.result.Metadata;
import org.tesseral.result.Totals;
import org.tesseral.store.StoredResult;
import org.tesseral.table.TableSchema;

/**
 * The commit on an object store, which cannot rename a directory and may have none.
 *
 * <p>Each part is a {@link PendingUpload} to its final name, which holds the staging area's tag and so is never that of an old
 * result's part. The commit makes the parts appear, replaces {@code _tesseral.json}, and deletes the old parts. That
 * one write decides: Tesseral reads the parts that the file lists, so it sees the old result whole or the new. A store
 * without such uploads keeps the parts in the staging area, and renames each.
 */
record FileByFile(StagingArea staging) implements CommitProtocol {
    /** Requests under way together, which keeps short the time in which a plain reader sees two results. */
    private static final int REQUESTS_AT_ONCE = 32;

    private static final int TAG_LENGTH = 8;

    private String suffix() {
        String name = staging.directory().name();
        return "-" + name.substring(0, Math.min(TAG_LENGTH, name.length()));
    }

    private boolean isOwn(String file) {
        return file.endsWith(suffix() + ".parquet");
    }

    @Override
    public void begin(CommitPlan plan) throws IOException {
        staging.plan().writeText(plan.toJson());
    }

    @Override
    public boolean isOpen() throws IOException {
        return staging.plan().exists() && staging.plan().size() > 0;
    }

    @Override
    public PartFile create(String table, long key) throws IOException {
        Location target = staging.output().child(table).child(CommitProtocol.partName(key, suffix()));
        Location aside = staging.tables().child(UUID.randomUUID().toString());
        return new Hidden(
                target.name(),
                aside,
                PendingUpload.suits(target) ? new PendingUpload.Sender(target) : aside.createDurable(),
                new AtomicBoolean());
    }

    private record Hidden(String name, Location aside, OutputStream stream, AtomicBoolean kept) implements PartFile {
        @Override
        public void keep(Totals.Part written, List<Totals.Part> parts, List<CommitRecord.Waiting> waiting) {
            kept.set(true);
            parts.add(written);
            waiting.add(new CommitRecord.Waiting(
                    written, aside.name(), stream instanceof PendingUpload.Sender sender ? sender.upload() : null));
        }

        @Override
        public void dropUnlessKept() throws IOException {
            if (kept.get()) {
                return;
            }
            if (stream instanceof PendingUpload.Sender sender) {
                sender.abandon();
            } else {
                stream.close();
                aside.delete();
            }
        }
    }

    @Override
    public void put(Location file, byte[] content) throws IOException {
        try (OutputStream out = file.create()) {
            out.write(content);
        }
    }

    /** An upload cannot be read, and need not be: the store checked each piece, and says at the commit if it is gone. */
    @Override
    public boolean isIntact(CommitRecord record) throws IOException {
        for (CommitRecord.Waiting waiting : record.waiting()) {
            Location target = target(waiting);
            Location copy = target.exists() ? target : aside(waiting);
            if ((waiting.upload() == null || copy.exists())
                    && waiting.part().fault(copy).isPresent()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void keepOnly(Totals intact, List<TableSchema> tables) throws IOException {
        deleteAll(
                unlisted(intact.parts(), tables.stream().map(TableSchema::name).toList(), this::isOwn));
    }

    @Override
    public boolean publish(StoredResult result, List<CommitRecord.Waiting> waiting, List<String> folders)
            throws IOException {
        Set<Location> present = new HashSet<>(unlisted(List.of(), folders, name -> true));
        Set<String> staged = new HashSet<>(staging.tables().list());
        List<CommitRecord.Waiting> hidden =
                waiting.stream().filter(part -> !present.contains(target(part))).toList();
        try {
            Queue<Totals.Part> lost = new ConcurrentLinkedQueue<>();
            inParallel(hidden, part -> {
                try {
                    show(part, staged.contains(part.file()));
                } catch (FileNotFoundException goneOrRepeated) {
                    if (!target(part).exists()) {
                        lost.add(part.part());
                    }
                }
            });
            if (!lost.isEmpty()) {
                throw new LostPartsException(lost);
            }
            staging.output().child(Metadata.FILE).writeText(result.toJson());
        } catch (IOException e) {
            takeBack(waiting, e);
            throw e;
        }
        waiting.forEach(part -> present.remove(target(part)));
        deleteAll(present);
        clearRemains(result, folders);
        return true;
    }

    private void show(CommitRecord.Waiting waiting, boolean staged) throws IOException {
        PendingUpload upload = waiting.upload();
        if (upload == null || staged) {
            move(aside(waiting), target(waiting));
        } else {
            upload.complete(target(waiting));
        }
    }

    /** A commit that fails hides its parts again if it can, so that plain readers too see the output as it was. */
    private void takeBack(List<CommitRecord.Waiting> all, IOException failure) {
        try {
            // The answer to a request may be lost after the store has carried it out.
            if (isOpen() && !isCommitted()) {
                inParallel(all, waiting -> {
                    if (target(waiting).exists()) {
                        aside(waiting).delete();
                        move(target(waiting), aside(waiting));
                    }
                });
            }
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }

    private static void move(Location from, Location to) throws IOException {
        to.parent().orElseThrow().createDirectories();
        from.moveTo(to);
    }

    @Override
    public void recover(List<String> folders) throws IOException {
        // The first release moved an old result aside here too.
        Location replaced = DirectoryRename.replacedIn(staging);
        if (Manifest.isAt(replaced)) {
            replaced.moveTo(staging.output());
        }
        if (isCommitted()) {
            StoredResult result = StoredResult.open(staging.output().toString());
            deleteAll(unlisted(result.totals().parts(), folders, name -> true));
            clearRemains(result, folders);
            remove(folders);
        }
    }

    private void clearRemains(StoredResult result, List<String> folders) throws IOException {
        staging.output().child(Replacement.PLOTS).delete();
        for (String folder : folders) {
            if (!folder.equals(TableSchema.MAIN)
                    && result.totals().partsOf(folder).isEmpty()) {
                staging.output().child(folder).deleteIfEmpty();
            }
        }
    }

    private boolean isCommitted() throws IOException {
        return Replacement.resultAt(staging.output()).stream()
                .flatMap(result -> result.totals().parts().stream())
                .anyMatch(part -> isOwn(part.file()));
    }

    @Override
    public void remove(List<String> folders) throws IOException {
        if (!isCommitted()) {
            deleteAll(unlisted(List.of(), folders, this::isOwn));
        }
        staging.plan().delete();
        staging.directory().delete();
        if (PendingUpload.suits(staging.output())) {
            try {
                PendingUpload.abandonAllIn(staging.output());
            } catch (IOException notAllowed) {
                // Listing uploads takes a permission of its own. They cannot be seen, and a bucket's rules drop them.
            }
        }
    }

    /** The parts in the output, of any result or staging area, that have such a name and are not among these. */
    private List<Location> unlisted(List<Totals.Part> parts, List<String> folders, Predicate<String> named)
            throws IOException {
        Set<Location> listed =
                parts.stream().map(part -> part.in(staging.output())).collect(Collectors.toSet());
        List<Location> found = new ArrayList<>();
        for (String folder : folders) {
            staging.output().child(folder).children().stream()
                    .filter(file ->
                            Replacement.isPart(file.name()) && named.test(file.name()) && !listed.contains(file))
                    .forEach(found::add);
        }
        return found;
    }

    private Location target(CommitRecord.Waiting waiting) {
        return waiting.part().in(staging.output());
    }

    private Location aside(CommitRecord.Waiting waiting) {
        return staging.tables().child(waiting.file());
    }

    private static void deleteAll(Collection<Location> files) throws IOException {
        inParallel(files, Location::delete);
    }

    private interface Step<T> {
        void take(T item) throws IOException;
    }

    /** After a failure no more steps start, and those under way are awaited, so that nothing changes afterwards. */
    private static <T> void inParallel(Collection<T> items, Step<T> step) throws IOException {
        AtomicReference<@Nullable IOException> failure = new AtomicReference<>();
        Threads.runAll(
                REQUESTS_AT_ONCE,
                items.stream()
                        .<IoWork<T>>map(item -> () -> {
                            try {
                                if (failure.get() == null) {
                                    step.take(item);
                                }
                            } catch (IOException e) {
                                failure.compareAndSet(null, e);
                            }
                            return item;
                        })
                        .toList());
        IOException first = failure.get();
        if (first != null) {
            throw first;
        }
    }
}
