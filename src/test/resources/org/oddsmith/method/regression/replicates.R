# Gives cases.csv a jackknife of eight unequal clusters, and writes what R says of it. Run it in this folder: Rscript replicates.R
# R 4.2.2 with survey 4.1-1.
suppressMessages(library(survey))
d <- read.csv("cases.csv")[c("e", "k", "x", "t", "w", "y", "c")]
cluster <- rep(1:8, c(90, 50, 30, 20, 20, 10, 10, 10))
d$lone <- ifelse(cluster == 2, "b", "a")
weights <- sapply(1:8, function(r) 8 * d$w * (cluster != r))
d$w <- 7 * d$w
write.csv(cbind(d, r = weights), "replicates.csv", row.names = FALSE, quote = FALSE)
lines <- NULL
put <- function(id, address, value) lines <<- rbind(lines, data.frame(address = paste0(id, "/", address), value = signif(unname(value), 10)))
for (mse in c(FALSE, TRUE)) {
  design <- svrepdesign(data = d, weights = ~w, repweights = weights, type = "JK1", scale = 7 / 8, combined.weights = TRUE, mse = mse)
  errors <- function(formula, family) SE(do.call(svyglm, list(formula, design, family = family, control = glm.control(1e-14, 100))))[-1]
  rows <- c("e/b", "k/b", "k/c", "x")
  id <- function(name) paste0(name, if (mse) "-mse")
  put(id("logit"), paste0("/log-odds-ratio-se/", rows), errors(I(y == "y") ~ e + k + x, quasibinomial))
  put(id("logit"), "/crude-log-odds-ratio-se/x", errors(I(y == "y") ~ x, quasibinomial))
  put(id("poisson"), paste0("/log-rate-ratio-se/", rows), errors(c ~ e + k + x + offset(log(t)), quasipoisson))
  for (level in c("a", "b")) {
    rate <- svyratio(~c, ~t, subset(design, e == level))
    put(id("rates"), paste0(level, "/rate-upper"), 1000 * coef(rate) * exp(qt(0.975, 7) * SE(rate) / coef(rate)))
  }
}
write.csv(lines, "replicates-expected.csv", row.names = FALSE, quote = FALSE)
