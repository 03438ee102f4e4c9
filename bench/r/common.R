# What the R jobs share. Each runs in its job's folder and leaves its numbers in r-numbers.rds.

read_counts <- function() unclass(xtabs(n ~ row + column, read.csv("study.csv")))

# The SVD of the local log odds ratios, with the jackknife of theta II and of the biplot's points.
# One LAPACK SVD for each cell; `map` may spread the cells over processes.
jackknifed_biplot <- function(counts, map = lapply) {
  smoothing <- if (any(counts == 0)) 0.5 else 0
  logs <- log(counts + smoothing)
  rows <- nrow(logs)
  columns <- ncol(logs)
  ratios <- (rows - 1) * (columns - 1)
  solve_biplot <- function(logs) {
    by_row <- logs[-rows, ] - logs[-1, ]
    parts <- La.svd(by_row[, -columns] - by_row[, -1])
    points <- rbind(parts$u[, 1:2], t(parts$vt[1:2, ])) %*% diag(sqrt(parts$d[1:2]))
    theta <- c(sum(parts$d) / ratios, sqrt(sum(parts$d^2) / ratios))
    list(values = parts$d, theta = theta, points = points)
  }
  full <- solve_biplot(logs)
  cells <- which(counts > 0)
  shifts <- simplify2array(map(cells, function(cell) {
    logs[cell] <- log(max(counts[cell] - 1 + smoothing, 0.5))
    replicate <- solve_biplot(logs)
    turn <- La.svd(crossprod(replicate$points, full$points))
    c(replicate$theta - full$theta, replicate$points %*% turn$u %*% turn$vt - full$points)
  }))
  weights <- counts[cells] * (sum(counts) - 1) / sum(counts)
  points <- seq_len(nrow(full$points))
  x <- shifts[2 + points, ]
  y <- shifts[2 + length(points) + points, ]
  full$theta_se <- sqrt(drop(shifts[1:2, ]^2 %*% weights))
  full$covariances <- cbind(xx = drop(x^2 %*% weights), xy = drop((x * y) %*% weights), yy = drop(y^2 %*% weights))
  full
}
