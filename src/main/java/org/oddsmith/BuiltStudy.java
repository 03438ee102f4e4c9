package org.oddsmith;

import java.util.List;
import org.oddsmith.site.Manifest;
import org.oddsmith.site.OutputFile;
import org.oddsmith.site.StudySummary;

/**
 * A study that ran without error, as the caller, the index and the manifest each need it.
 *
 * @param files its whole folder, inputs included
 * @param absentTables the external tables whose data is not here
 * @param awaited the ids of the analyses that need them
 */
record BuiltStudy(
        StudyResult result,
        StudySummary summary,
        Manifest.StudyEntry entry,
        List<OutputFile> files,
        List<String> absentTables,
        List<String> awaited) {}
