source(file.path(Sys.getenv("BENCH_R"), "common.R"))

on_every_core <- function(cells, job) parallel::mclapply(cells, job, mc.cores = parallel::detectCores())
saveRDS(list(biplot = jackknifed_biplot(read_counts(), on_every_core)), "r-numbers.rds")
