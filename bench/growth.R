# Oddsmith alone: each size of a job at ten times the size, and every method on a large table.

two_way_methods <- c(
  "overview", "odds-ratios", "measures", "odds-ratio-svd", "log-ratio", "departure", "polynomials", "models",
  "correspondence"
)
every_method <- c(two_way_methods, "distances", "multi-table-svd")

median_time <- function(folder, runs, java_options = NULL) {
  message("Timing ", basename(folder))
  summarise_runs(replicate(runs, time_oddsmith(folder, java_options)))
}

method_study <- function(method, rows, columns, layers = 1) {
  folder <- work_folder(paste(method, rows, columns, layers, sep = "-"))
  counts_study(folder, random_counts(rows, columns, layers), paste("method:", method))
}

bootstrap_study <- function(replicates) {
  analysis <- sprintf("{method: odds-ratio-svd, interval: bootstrap, replicates: %d}", replicates)
  counts_study(work_folder(paste0("bootstrap-", replicates)), random_counts(20, 20), analysis)
}

many_studies <- function(count) {
  folder <- work_folder(paste0("studies-", count))
  for (i in seq_len(count)) counts_study(folder, random_counts(4, 6, seed = i), small_analyses, paste0("study", i))
  folder
}

growth_row <- function(what, small_folder, large_folder, runs, java_options = NULL) {
  small <- median_time(small_folder, runs, java_options)
  large <- median_time(large_folder, runs, java_options)
  c(
    "Ten times the size" = what, "Before" = seconds(small), "After" = seconds(large),
    "Growth" = sprintf("%.1f×", large[["wall"]] / small[["wall"]]),
    "Memory before" = megabytes(small), "Memory after" = megabytes(large)
  )
}

growth_rows <- function(runs) {
  cells <- function(method) {
    what <- sprintf("Cells, 30×30 to 95×95: `%s`", method)
    growth_row(what, method_study(method, 30, 30), method_study(method, 95, 95), runs)
  }
  layers <- function(method) {
    what <- sprintf("Layers of 10×10, 5 to 50: `%s`", method)
    growth_row(what, method_study(method, 10, 10, 5), method_study(method, 10, 10, 50), runs)
  }
  c(
    list(
      growth_row("Records, 1 to 10 million", records_study(1e6), records_study(1e7), runs, "-Xmx128m"),
      growth_row("Bootstrap of a 20×20 biplot, 2,000 to 20,000", bootstrap_study(2000), bootstrap_study(20000), runs),
      growth_row("Studies of a 4×6 table, 10 to 100", many_studies(10), many_studies(100), runs)
    ),
    lapply(two_way_methods, cells),
    lapply(every_method, layers)
  )
}

method_rows <- function(runs) {
  lapply(every_method, function(method) {
    figures <- median_time(method_study(method, 30, 30, 10), runs)
    c(
      "Defaults on 30×30×10" = sprintf("`%s`", method), "Time" = seconds(figures), "Memory" = megabytes(figures),
      "Within 10 s and 1 GB" = if (figures[["wall"]] <= 10 && figures[["memory"]] <= 1024) "yes" else "**no**"
    )
  })
}
