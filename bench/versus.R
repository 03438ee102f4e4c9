# The jobs on which Oddsmith meets R. The R side of each is r/NAME.R.

small_analyses <- c(
  "method: overview", "method: odds-ratios", "method: odds-ratio-svd", "method: correspondence",
  "{method: models, models: [independence, uniform, rc1]}"
)

# Returns a function that picks numbers from the study's results.csv, in the file's order.
read_results <- function(folder) {
  all <- read.csv(file.path(folder, "site", "study", "results.csv"), colClasses = c(rep("character", 5), "numeric"))
  function(analysis, quantity, row = NULL) {
    all$value[all$analysis == analysis & all$quantity %in% quantity & (if (is.null(row)) TRUE else all$row %in% row)]
  }
}

# Stops the benchmark unless each of our numbers equals R's. Returns how many it compared.
agree <- function(what, ours, theirs, tolerance = 1e-6) {
  theirs <- as.vector(theirs)
  if (length(ours) == 0 || length(ours) != length(theirs) || any(abs(ours - theirs) > tolerance * abs(theirs))) {
    stop("Oddsmith and R disagree on ", what, ":\n", toString(head(ours)), "\n", toString(head(theirs)), call. = FALSE)
  }
  length(ours)
}

# The sign of a dimension is arbitrary, so sizes are compared.
agree_on_biplot <- function(ours, biplot) {
  pick <- function(quantity, ...) ours("odds-ratio-svd", quantity, ...)
  of_points <- function(ending) c(pick(paste0("row-", ending)), pick(paste0("column-", ending)))
  across <- sqrt(biplot$covariances[, "xx"])
  up <- sqrt(biplot$covariances[, "yy"])
  sum(
    agree("singular values", pick("singular-value"), biplot$values),
    agree("theta II", pick("estimate", "theta-ii"), biplot$theta),
    agree("the standard errors of theta II", pick("se", "theta-ii"), biplot$theta_se),
    agree("coordinates", abs(of_points("coordinate")), abs(t(biplot$points))),
    agree("the regions' widths", of_points("se-across"), across),
    agree("the regions' heights", of_points("se-up"), up),
    agree("the regions' tilts", abs(of_points("error-correlation")), abs(biplot$covariances[, "xy"] / across / up))
  )
}

svd_contest <- function(way, r_environment = NULL) {
  list(
    title = paste("Jackknifed `odds-ratio-svd`, 100×100;", way), target = 8, r_environment = r_environment,
    prepare = function() counts_study(work_folder("svd"), random_counts(100, 100), "method: odds-ratio-svd"),
    compare = function(ours, r) agree_on_biplot(ours, r$biplot)
  )
}

contests <- list(
  small = list(
    title = "A 4×6 study of five analyses", target = 2.5,
    prepare = function() counts_study(work_folder("small"), random_counts(4, 6), small_analyses),
    compare = function(ours, r) {
      sum(
        agree("G² and X²", c(ours("overview", "g2"), ours("overview", "x2")), r$tests[, "X^2"]),
        agree("log odds ratios", ours("odds-ratios", "log-odds-ratio"), t(r$ratios)),
        agree_on_biplot(ours, r$biplot),
        agree("inertias", ours("correspondence", "inertia"), r$inertias),
        agree("deviances", ours("models", "g2"), r$deviances)
      )
    }
  ),
  "svd-loop" = svd_contest("R in a loop, with OpenBLAS on every core"),
  # A process for each core beats threads inside so small an SVD.
  svd = svd_contest("R forked on every core", "OPENBLAS_NUM_THREADS=1"),
  rc = list(
    title = "RC(2), 100×100", target = 5,
    prepare = function() counts_study(work_folder("rc"), random_counts(100, 100), "{method: models, models: [rc2]}"),
    compare = function(ours, r) {
      deviance <- ours("models", "g2", "rc2")
      # Our several starts may beat R's one, but must not lose to it.
      agree("the deviance", deviance, min(deviance, r$deviance), 1e-9) + agree("df", ours("models", "df", "rc2"), r$df)
    }
  ),
  records = list(
    title = "`overview` of 10 million records, `-Xmx128m`", target = 1, java_options = "-Xmx128m",
    prepare = function() records_study(1e7),
    compare = function(ours, r) {
      agree("the counts", ours("overview", "count"), t(r$counts), 0) + agree("X²", ours("overview", "x2"), r$x2)
    }
  )
)

# The two programs run in turn, so that a change in the machine's load falls on both. The first turn is not counted.
run_contest <- function(name, runs) {
  contest <- contests[[name]]
  message("Timing ", name)
  folder <- contest$prepare()
  scripts <- normalizePath("r")
  turn <- function() {
    cbind(
      ours = time_oddsmith(folder, contest$java_options),
      r = time_once(
        folder, c("Rscript", file.path(scripts, paste0(name, ".R"))), c(paste0("BENCH_R=", scripts), contest$r_environment)
      )
    )
  }
  unlink(file.path(folder, "r-numbers.rds"))
  turn()
  compared <- contest$compare(read_results(folder), readRDS(file.path(folder, "r-numbers.rds")))
  turns <- replicate(runs, turn())
  ours <- summarise_runs(turns[, "ours", ])
  r <- summarise_runs(turns[, "r", ])
  ratio <- r[["wall"]] / ours[["wall"]]
  c(
    "Job" = contest$title, "R" = seconds(r), "Oddsmith" = seconds(ours), "Times as fast" = sprintf("%.2f", ratio),
    "Aim" = paste(contest$target, if (ratio >= contest$target) "(met)" else "(**not met**)"),
    "Memory, R" = megabytes(r), "Memory, Oddsmith" = megabytes(ours), "Numbers that agree" = compared
  )
}
