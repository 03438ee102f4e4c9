# Times whole processes with GNU time, and prints Markdown.

launcher <- file.path(project, "oddsmith")
scripts <- normalizePath("r")
java <- if (nzchar(Sys.getenv("JAVA_HOME"))) file.path(Sys.getenv("JAVA_HOME"), "bin", "java") else "java"

# One run: wall seconds, processor seconds and the peak resident megabytes of its largest process.
time_once <- function(folder, words, environment = character()) {
  command <- shQuote(c("-f", "%e %U %S %M", "-o", "time.txt", "env", environment, words))
  home <- setwd(folder)
  on.exit(setwd(home))
  status <- system2("/usr/bin/time", command, stdout = "log.txt", stderr = "log.txt")
  if (status != 0) {
    stop(words[1], " failed in ", folder, ":\n", paste(readLines("log.txt"), collapse = "\n"), call. = FALSE)
  }
  figures <- scan("time.txt", quiet = TRUE)
  c(wall = figures[1], cpu = figures[2] + figures[3], memory = figures[4] / 1024)
}

# Every build starts without a site, so that nothing can be reused.
time_oddsmith <- function(folder, java_options = NULL, program = launcher) {
  unlink(file.path(folder, "site"), recursive = TRUE)
  studies <- list.files(folder, "[.]yaml$")
  time_once(folder, c(program, "build", studies, "-o", "site"), paste("JAVA_OPTS=", Sys.getenv("JAVA_OPTS"), java_options))
}

# Takes runs as the columns of a matrix.
summarise_runs <- function(runs) {
  runs <- as.matrix(runs)
  c(wall = median(runs["wall", ]), cpu = median(runs["cpu", ]), memory = max(runs["memory", ]))
}

seconds <- function(figures) sprintf("%.2f s (%.1f)", figures[["wall"]], figures[["cpu"]])

megabytes <- function(figures) sprintf("%.0f MB", figures[["memory"]])

print_table <- function(rows) {
  line <- function(cells) cat("|", paste(cells, collapse = " | "), "|\n")
  cat("\n")
  line(names(rows[[1]]))
  line(c("---", rep("---:", length(rows[[1]]) - 1)))
  for (row in rows) line(row)
}

# Asking for the version also builds the program and its class-data archive, outside any timing.
describe_machine <- function(runs) {
  processor <- sub(".*: ", "", grep("^model name", readLines("/proc/cpuinfo"), value = TRUE)[1])
  cat(sprintf(
    "%s on %s; R %s with %s; %d cores of %s; load %s at the start; median of %d runs.\nTimes are wall seconds, with processor seconds in brackets.\n",
    system2(launcher, "--version", stdout = TRUE)[1], system2(java, "--version", stdout = TRUE)[1],
    getRversion(), basename(dirname(extSoftVersion()[["BLAS"]])), parallel::detectCores(), processor,
    scan("/proc/loadavg", "", n = 1, quiet = TRUE), runs
  ))
}

# A virtual machine's host may take its cores away, which costs a program with several threads most.
processor_ticks <- function() as.numeric(strsplit(readLines("/proc/stat", 1), " +")[[1]][2:9])

describe_stolen <- function(before) {
  ticks <- processor_ticks() - before
  cat(sprintf("\nThe host took %.0f%% of the processors' time.\n", 100 * ticks[8] / sum(ticks)))
}
