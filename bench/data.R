# Seeded, made-up data, and the studies that read it. Everything goes under target/bench.

project <- normalizePath("..")

work_folder <- function(name) {
  folder <- file.path(project, "target", "bench", name)
  dir.create(folder, recursive = TRUE, showWarnings = FALSE)
  folder
}

level_names <- function(prefix, count) sprintf("%s%03d", prefix, seq_len(count))

# Poisson counts with uneven margins and two dimensions of association, whose strength varies by layer.
random_counts <- function(rows, columns, layers = 1, per_cell = 60, seed = 1) {
  set.seed(seed)
  scores <- function(n) scale(cbind(seq(-1, 1, length.out = n) + rnorm(n, sd = 0.2), rnorm(n)))
  association <- scores(rows) %*% diag(c(0.3, 0.12)) %*% t(scores(columns))
  margins <- outer(rnorm(rows, sd = 0.2), rnorm(columns, sd = 0.2), "+")
  means <- sapply(runif(layers, 0.7, 1.3), function(strength) exp(margins + strength * association))
  array(
    rpois(length(means), per_cell * means / mean(means)), c(rows, columns, layers),
    list(row = level_names("r", rows), column = level_names("c", columns), layer = level_names("k", layers))
  )
}

write_study <- function(file, table, analyses) {
  writeLines(c("title: Benchmark", "tables:", "  counts:", paste0("    ", table), "analyses:", paste0("  - ", analyses)), file)
}

# Writes NAME.csv, a frequency table with both axes ordered, and NAME.yaml. Returns the folder.
counts_study <- function(folder, counts, analyses, name = "study") {
  cells <- as.data.frame.table(counts, responseName = "n")
  write.csv(cells, file.path(folder, paste0(name, ".csv")), row.names = FALSE, quote = FALSE)
  table <- c(
    paste0("file: ", name, ".csv"),
    "rows: {field: row, ordered: true}",
    "columns: {field: column, ordered: true}",
    if (dim(counts)[3] > 1) "layers: layer",
    "count: n"
  )
  write_study(file.path(folder, paste0(name, ".yaml")), table, analyses)
  folder
}

# Five fields and about 35 bytes a record. The file is kept between runs, as it is slow to write.
records_study <- function(records) {
  folder <- work_folder(sprintf("records-%d", records))
  file <- file.path(folder, "records.csv")
  if (!file.exists(file)) {
    set.seed(1)
    classes <- c("farm", "manual", "skilled", "service", "clerical", "trade", "manager", "professional")
    father <- sample.int(8, records, replace = TRUE)
    son <- ifelse(runif(records) < 0.3, father, sample.int(8, records, replace = TRUE))
    cases <- list(
      id = seq_len(records),
      region = sample(c("north", "south", "east", "west", "central"), records, replace = TRUE),
      father = classes[father],
      year = sample(1950:2020, records, replace = TRUE),
      son = classes[son]
    )
    data.table::fwrite(cases, paste0(file, ".part"), showProgress = FALSE)
    file.rename(paste0(file, ".part"), file)
  }
  write_study(file.path(folder, "study.yaml"), c("file: records.csv", "rows: father", "columns: son"), "method: overview")
  folder
}
