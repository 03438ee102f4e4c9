package org.oddsmith.verify;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.oddsmith.Difference;
import org.oddsmith.base.Resources;
import org.oddsmith.inputs.UserFiles;
import org.oddsmith.pipeline.Archiver;
import org.oddsmith.pipeline.BuiltStudy;
import org.oddsmith.pipeline.Failures;
import org.oddsmith.pipeline.Run;
import org.oddsmith.pipeline.Settings;
import org.oddsmith.site.archive.RoCrate;
import org.oddsmith.site.archive.Unpacker;
import org.oddsmith.site.folder.Manifest;
import org.oddsmith.site.folder.Sha256;
import org.oddsmith.site.folder.SiteDraft;
import org.oddsmith.site.folder.SitePaths;
import org.oddsmith.site.report.StudySummary;
import org.oddsmith.spec.problem.BadInput;
import org.oddsmith.spec.problem.Place;
import org.oddsmith.spec.problem.Problem;
import org.oddsmith.spec.problem.Problems;
import org.oddsmith.spec.problem.Quotes;

/** Checks a stranger's site or archive. The rebuild sees only a private copy of the inputs that the manifest lists. */
public final class Verifier {
    private static final String UNPACKED = "unpacked";
    private static final String COPIED = "copied";

    private final Path target;
    private final Settings settings;
    private final VerificationLog log = new VerificationLog();

    private Verifier(Path target, Settings settings) {
        this.target = target;
        this.settings = settings;
    }

    public static VerificationLog verify(Path target, Settings settings) {
        Verifier verifier = new Verifier(target, settings);
        verifier.guard(verifier::verifyInScratchFolder);
        return verifier.log;
    }

    private void guard(Failures.Step step) {
        Problems problems = new Problems();
        Failures.guard(target, problems, step);
        log.errors().addAll(problems.all());
    }

    private void verifyInScratchFolder() throws IOException {
        Path scratch = Files.createTempDirectory("oddsmith-verify");
        try {
            guard(() -> verifyIn(scratch));
            log.errors().replaceAll(error -> relocate(error, scratch));
        } finally {
            try (Stream<Path> paths = Files.walk(scratch)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private void verifyIn(Path scratch) throws IOException {
        boolean zipped = Files.isRegularFile(target);
        Path site = zipped ? scratch.resolve(UNPACKED) : target;
        List<String> passed = zipped ? Unpacker.unpack(target, site) : List.of();
        if (!SitePaths.isPlainFile(site, Manifest.FILE)) {
            throw new BadInput(
                    Place.of(target.toString()),
                    Files.exists(target)
                            ? "This is not a site: it has no manifest.json, or that is a link."
                            : "There is no such file or folder.",
                    "Name the folder that 'oddsmith build' wrote, or an archive.");
        }
        Manifest manifest = Manifest.read(site.resolve(Manifest.FILE));
        log.setBuiltBy(manifest.version());
        ChecksumAudit audit = new ChecksumAudit(site, log);
        audit.check(manifest.files(), Manifest.FILE);
        SortedMap<String, String> crate = SitePaths.isPlainFile(site, SiteDraft.CRATE_METADATA)
                ? RoCrate.checksums(site.resolve(SiteDraft.CRATE_METADATA))
                : new TreeMap<>();
        audit.check(crate, SiteDraft.CRATE_METADATA);
        log.setChecksums(audit.count());
        reportUnlisted(audit.unlisted(), passed, zipped);

        Path copy = scratch.resolve(COPIED);
        copyInputs(manifest, audit, copy);
        Path templates = copy.resolve(SiteDraft.TEMPLATES);
        Settings confined = settings.seal(manifest, Files.isDirectory(templates) ? templates : null);
        List<Path> specs = manifest.studies().stream()
                .map(study -> copy.resolve(study.spec()))
                .toList();
        Run rebuilt = Run.of(confined, run -> {
            Optional<SiteDraft> draft = run.draft(specs, null);
            new RebuildComparison(site, scratch, manifest, audit, log).compare(run.studies(), draft);
            if (draft.isPresent() && !crate.isEmpty() && log.mismatches().isEmpty()) {
                compareCrate(site, manifest, crate, run.studies());
            }
        });
        rebuilt.problems().all().stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .forEach(log.errors()::add);
    }

    /** An archive holds nothing but what it lists, while a folder may also hold its owner's files. */
    private void reportUnlisted(List<String> unlisted, List<String> passed, boolean zipped) {
        List<String> others = new ArrayList<>(passed);
        if (zipped) {
            unlisted.forEach(path -> log.add(Difference.Kind.CHECKSUM, path, "it was added: no list has it"));
        } else {
            others.addAll(unlisted);
        }
        if (!others.isEmpty()) {
            log.unchecked().add("These files are no part of the site: " + Quotes.list(others) + ".");
        }
    }

    private static void copyInputs(Manifest manifest, ChecksumAudit audit, Path copy) throws IOException {
        for (String path : manifest.files().keySet()) {
            if (Manifest.isInput(path) && audit.checksum(path).isPresent()) {
                UserFiles.createFolderOf(copy.resolve(path));
                try (OutputStream out = Files.newOutputStream(copy.resolve(path))) {
                    audit.content(path).writeTo(out);
                }
            }
        }
    }

    /** No checksum covers the metadata itself, so it is made again. */
    private void compareCrate(Path site, Manifest manifest, Map<String, String> checksums, List<BuiltStudy> studies)
            throws IOException {
        List<StudySummary> summaries = studies.stream().map(BuiltStudy::summary).toList();
        if (!manifest.version().equals(Resources.version())
                || !summaries.stream()
                        .allMatch(study -> Archiver.missingKeys(study.credits()).isEmpty())) {
            log.unchecked()
                    .add("Of " + SiteDraft.CRATE_METADATA + ", only the checksums were checked: it comes from another"
                            + " version, or has credits that the studies do not give.");
            return;
        }
        List<RoCrate.Part> parts = new ArrayList<>();
        for (Map.Entry<String, String> part : checksums.entrySet()) {
            if (!SitePaths.isPlainFile(site, part.getKey())) {
                return;
            }
            parts.add(new RoCrate.Part(part.getKey(), Files.size(site.resolve(part.getKey())), part.getValue()));
        }
        String expected = Sha256.of(RoCrate.describe(manifest, summaries, parts).content());
        if (!expected.equals(Sha256.of(site.resolve(SiteDraft.CRATE_METADATA)))) {
            log.add(Difference.Kind.FILE, SiteDraft.CRATE_METADATA, "the inputs rebuild it differently");
        }
    }

    /** Names a file where the user knows it, and not in the scratch folder. */
    private Problem relocate(Problem error, Path scratch) {
        Place place = error.place();
        return new Problem(
                error.severity(),
                new Place(relocate(place.file(), scratch), place.line(), place.column()),
                relocate(error.cause(), scratch),
                relocate(error.mend(), scratch));
    }

    private String relocate(String text, Path scratch) {
        return text.replace(scratch.resolve(COPIED).toString(), target.toString())
                .replace(scratch.resolve(UNPACKED).toString(), target.toString());
    }
}
