# Runs the jobs named on the command line, or all of them. Start it through bench/run.

source("data.R")
source("measure.R")
source("versus.R")
source("earlier.R")
source("installed.R")
source("growth.R")
source("flags.R")

arguments <- commandArgs(trailingOnly = TRUE)
runs <- 5L
if (identical(arguments[1], "--runs")) {
  runs <- suppressWarnings(as.integer(arguments[2]))
  arguments <- arguments[-(1:2)]
}
jobs <- c(names(contests), "earlier", "installed", "growth", "methods", "flags")
if (is.na(runs) || runs < 1 || !all(arguments %in% jobs)) {
  message("Usage: bench/run [--runs N] ", paste0("[", jobs, "]", collapse = " "))
  quit(status = 2)
}
if (length(arguments) > 0) jobs <- arguments

describe_machine(runs)
ticks <- processor_ticks()
chosen <- intersect(names(contests), jobs)
if (length(chosen) > 0) print_table(lapply(chosen, run_contest, runs))
if ("earlier" %in% jobs) print_table(earlier_rows(runs))
if ("installed" %in% jobs) print_table(installed_rows(runs))
if ("growth" %in% jobs) print_table(growth_rows(runs))
if ("methods" %in% jobs) print_table(method_rows(runs))
if ("flags" %in% jobs) print_table(flag_rows(runs))
describe_stolen(ticks)
