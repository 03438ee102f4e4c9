# What each group of the launcher's flags is worth: the time with Java's own setting, over the time with the launcher's.

java_settings <- c(
  "Any class-data archive" = "-Xshare:off",
  "The serial collector" = "-XX:+UseG1GC",
  "Later optimising" = paste(
    "-XX:Tier3InvocationThreshold=200 -XX:Tier3MinInvocationThreshold=100 -XX:Tier3CompileThreshold=2000",
    "-XX:Tier4InvocationThreshold=5000 -XX:Tier4MinInvocationThreshold=600",
    "-XX:Tier4CompileThreshold=15000 -XX:Tier4BackEdgeThreshold=40000"
  ),
  "Less profiling" = paste(
    "-XX:+C1ProfileBranches -XX:+C1ProfileCalls -XX:+C1ProfileVirtualCalls",
    "-XX:+C1ProfileInlinedCalls -XX:+C1ProfileCheckcasts -XX:TypeProfileLevel=111"
  ),
  "Early checksums" = "-XX:CompileCommand=CompileThresholdScaling,sun.security.provider.SHA2::implCompress,1.0",
  "A small young generation" = "-XX:NewRatio=2",
  "An archive at a fixed address" = "-XX:ArchiveRelocationMode=1",
  "Huge pages" = "-XX:-UseTransparentHugePages"
)

flag_rows <- function(runs) {
  folders <- lapply(contests[c("small", "svd", "rc", "records")], function(contest) contest$prepare())
  lapply(names(java_settings), function(name) {
    message("Timing without: ", name)
    ratios <- sapply(folders, function(folder) {
      median(replicate(runs, time_oddsmith(folder, java_settings[[name]])[["wall"]] / time_oddsmith(folder)[["wall"]]))
    })
    c("Without" = name, sapply(ratios, sprintf, fmt = "%.2f"))
  })
}
