# The first run after installing, which goes ahead while the class-data archive is made, and a later one.

installed_rows <- function(runs) {
  study <- contests$small$prepare()
  home <- work_folder("installed")
  program <- file.path(home, "oddsmith")
  turns <- replicate(runs, {
    unlink(file.path(home, "lib"), recursive = TRUE)
    dir.create(file.path(home, "lib"))
    file.copy(launcher, program, overwrite = TRUE)
    file.copy(file.path(project, c("target/oddsmith.jar", "src/main/dist/training")), file.path(home, "lib"), recursive = TRUE)
    started <- Sys.time()
    first <- time_oddsmith(study, program = program)[["wall"]]
    while (length(Sys.glob(file.path(home, "lib", "cache", "*.lock"))) > 0) Sys.sleep(0.1)
    ready <- as.numeric(Sys.time() - started, units = "secs")
    c(first, ready, time_oddsmith(study, program = program)[["wall"]])
  })
  list(setNames(sprintf("%.2f s", apply(turns, 1, median)), c("The first run", "The archive is ready after", "A later run")))
}
