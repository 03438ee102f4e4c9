package org.oddsmith.verify;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipException;
import org.oddsmith.Difference;
import org.oddsmith.base.Resources;
import org.oddsmith.pipeline.BuiltStudy;
import org.oddsmith.site.folder.Manifest;
import org.oddsmith.site.folder.OutputFile;
import org.oddsmith.site.folder.Sha256;
import org.oddsmith.site.folder.SiteDraft;
import org.oddsmith.site.folder.StoredZip;
import org.oddsmith.site.report.StoredNumbers;
import org.oddsmith.spec.problem.Quotes;

/** Compares a site's files as they stand, whatever its manifest says of them, with those that its inputs give. */
final class RebuildComparison {
    private static final String RASTERS =
            "The PNG copies of figures in Word documents were checked by checksum only: their bytes depend on fonts.";

    private final Path site;
    private final Path scratch;
    private final Manifest manifest;
    private final ChecksumAudit audit;
    private final VerificationLog log;
    private final boolean sameVersion;
    private final SortedMap<String, String> uncompared;

    RebuildComparison(Path site, Path scratch, Manifest manifest, ChecksumAudit audit, VerificationLog log) {
        this.site = site;
        this.scratch = scratch;
        this.manifest = manifest;
        this.audit = audit;
        this.log = log;
        this.sameVersion = manifest.version().equals(Resources.version());
        this.uncompared = new TreeMap<>(manifest.files());
    }

    /** {@code whole} is absent where some study could not be rebuilt. */
    void compare(List<BuiltStudy> studies, Optional<SiteDraft> whole) throws IOException {
        boolean complete = true;
        for (BuiltStudy study : studies) {
            complete &= compareStudy(study);
        }
        if (whole.isPresent()) {
            List<String> folders =
                    studies.stream().map(study -> study.entry().name() + "/").toList();
            for (OutputFile file : whole.get().files()) {
                // The index counts each study's published figures, so it too depends on data that the site does not
                // hold.
                boolean comparable = complete || !file.path().startsWith("index.");
                if (folders.stream().noneMatch(file.path()::startsWith) && differs(file) && comparable) {
                    reportChanged(file.path());
                }
            }
            uncompared.keySet().forEach(this::reportSurplus);
        }
        if (manifest.files().keySet().stream().anyMatch(RebuildComparison::isPng)) {
            log.unchecked().add("PNG figures were checked by checksum only: their bytes depend on fonts.");
        }
        if (!sameVersion) {
            log.unchecked()
                    .add("Oddsmith " + manifest.version() + " built this, so only its numbers were compared. To check"
                            + " its pages and figures as well, verify it with that version.");
        }
    }

    /** Returns whether the study was rebuilt with all the data that it first had. */
    private boolean compareStudy(BuiltStudy study) throws IOException {
        String name = study.entry().name();
        List<Manifest.Source> lacking = compareSources(study);
        NumberComparison numbers =
                new NumberComparison(sameVersion, lacking.isEmpty() ? List.of() : study.awaited(), log);
        for (OutputFile file : study.files()) {
            if (!differs(file)) {
                continue;
            }
            if (lacking.isEmpty() || Manifest.isInput(file.path())) {
                reportChanged(file.path());
            }
            if (holdsNumbers(file.path()) && audit.checksum(file.path()).isPresent()) {
                numbers.compare(file.path(), site.resolve(file.path()), save(file));
            }
        }
        if (!lacking.isEmpty()) {
            uncompared.keySet().removeIf(path -> path.startsWith(name + "/"));
            log.unchecked()
                    .add(name + ": for want of the data of "
                            + Quotes.list(
                                    lacking.stream().map(Manifest.Source::table).toList()) + ", the results of "
                            + (study.awaited().isEmpty() ? "no analysis" : Quotes.list(study.awaited()))
                            + " could not be checked, nor the study's pages and figures, nor the index."
                            + mend(lacking));
        } else if (!study.awaited().isEmpty()) {
            log.unchecked()
                    .add(name + ": " + Quotes.list(study.awaited())
                            + " could not be checked: the site itself was built without their data.");
        }
        return lacking.isEmpty();
    }

    private static String mend(List<Manifest.Source> lacking) {
        List<String> files = lacking.stream()
                .filter(Manifest.Source::isFile)
                .map(Manifest.Source::file)
                .distinct()
                .toList();
        return (files.isEmpty() ? "" : " Give --data-path a folder with " + Quotes.list(files) + ".")
                + (lacking.stream().allMatch(Manifest.Source::isFile)
                        ? ""
                        : " A verification reads no database: build the study's inputs with --driver, and compare the results.");
    }

    /** Returns the external tables and unpublished cases that the site was built with, and that are not to be had here. */
    private List<Manifest.Source> compareSources(BuiltStudy study) {
        List<Manifest.Source> listed = manifest.sources(study.entry().name());
        List<Manifest.Source> lacking = new ArrayList<>();
        for (Manifest.Source source : listed) {
            if (study.absentTables().contains(source.table())) {
                lacking.add(source);
            } else if (!study.entry().sources().contains(source)) {
                log.add(
                        Difference.Kind.FILE,
                        Manifest.FILE,
                        "the data of " + study.entry().name() + "'s " + Quotes.quote(source.table()) + " is not the "
                                + Quotes.quote(source.file()) + " whose SHA-256 it lists");
            }
        }
        return lacking;
    }

    /** A missing file has been reported already. */
    private boolean differs(OutputFile file) throws IOException {
        boolean listed = uncompared.remove(file.path()) != null;
        // A site leaves .gitattributes out where its folder has one already.
        if (!listed) {
            return !file.path().equals(SiteDraft.GIT_ATTRIBUTES);
        }
        Optional<String> stored = audit.checksum(file.path());
        return stored.isPresent() && !isPng(file.path()) && !matches(file, stored.get());
    }

    /** A document is rebuilt around its own PNG parts, which another machine would draw differently. */
    private boolean matches(OutputFile file, String checksum) throws IOException {
        if (!(file.content() instanceof StoredZip zip && zip.hasRasters())) {
            return checksum.equals(Sha256.of(file.content()));
        }
        if (!log.unchecked().contains(RASTERS)) {
            log.unchecked().add(RASTERS);
        }
        try {
            return checksum.equals(Sha256.of(zip.withRastersOf(site.resolve(file.path()))));
        } catch (ZipException | EOFException e) {
            return false;
        }
    }

    private void reportChanged(String path) {
        boolean listed = manifest.files().containsKey(path);
        if (sameVersion || (!listed && holdsNumbers(path))) {
            log.add(
                    Difference.Kind.FILE,
                    path,
                    listed
                            ? "the inputs rebuild it differently"
                            : "the inputs give it, and the manifest leaves it out");
        } else if (!holdsNumbers(path)) {
            log.add(Difference.Kind.LOOK, path, listed ? "this version writes it differently" : "new in this version");
        }
    }

    private void reportSurplus(String path) {
        if (sameVersion || holdsNumbers(path)) {
            log.add(Difference.Kind.FILE, path, "the inputs give no such file");
        } else {
            log.add(Difference.Kind.LOOK, path, "this version no longer writes it");
        }
    }

    private Path save(OutputFile file) throws IOException {
        Path saved = scratch.resolve(file.path().substring(file.path().indexOf('/') + 1));
        try (OutputStream out = Files.newOutputStream(saved)) {
            file.content().writeTo(out);
        }
        return saved;
    }

    private static boolean holdsNumbers(String path) {
        return StoredNumbers.FILES.contains(path.substring(path.indexOf('/') + 1));
    }

    private static boolean isPng(String path) {
        return path.matches("[^/]+/figures/[^/]+\\.png");
    }
}
