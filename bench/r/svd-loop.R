source(file.path(Sys.getenv("BENCH_R"), "common.R"))

saveRDS(list(biplot = jackknifed_biplot(read_counts())), "r-numbers.rds")
