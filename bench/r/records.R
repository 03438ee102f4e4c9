library(data.table)

setDTthreads(0) # By default it takes only half of the cores.
cells <- fread("records.csv", select = c("father", "son"), showProgress = FALSE)[, .N, by = .(father, son)]
counts <- xtabs(N ~ father + son, cells)
saveRDS(list(counts = counts, x2 = chisq.test(counts)$statistic), "r-numbers.rds")
