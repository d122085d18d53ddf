# Times an installed copy of the R package RSAVS on the paper's MCP problem.
# Usage: Rscript rsavs.R LIBRARY TABLE ROWS TOLERANCE MAX_ITERATIONS LAMBDA...
# TABLE holds the response and then each covariate, as big-endian doubles. For each lambda, one line
# is printed: the seconds in the solver, its iterations, and every row's group.
#
# RSAVS_Path starts each lambda from the last and raises theta to 2, so its solver is called
# directly. With these constants and no penalty on the slopes, its iterates are the paper's.

#' @param fused logical, for the pairs (1, 2), (1, 3), ..., (2, 3), ...
#' @param rows integer
#' @return integer, each row's connected component
components <- function(fused, rows) {
  distances <- structure(as.numeric(!fused), Size = rows, class = "dist")
  cutree(hclust(distances, "single"), h = 0.5)
}

arguments <- commandArgs(trailingOnly = TRUE)
invisible(suppressMessages(loadNamespace("RSAVS", lib.loc = arguments[1])))
rows <- as.integer(arguments[3])
numbers <- readBin(arguments[2], "double", file.size(arguments[2]) / 8, endian = "big")
table <- matrix(numbers, nrow = rows)
y <- table[, 1]
x <- scale(table[, -1, drop = FALSE], scale = FALSE)
terms <- ncol(x)

slopes <- qr.solve(x, y)
intercepts <- as.vector(y - x %*% slopes)
differences <- outer(intercepts, intercepts, function(later, earlier) earlier - later)
pairs <- differences[lower.tri(differences)]
start <- list(
  beta_init = slopes, mu_init = intercepts, z_init = numeric(rows), s_init = pairs,
  w_init = slopes, q1_init = numeric(rows), q2_init = 0 * pairs, q3_init = numeric(terms)
)
joint <- rbind(cbind(diag(rows + 1, rows) - 1, x), cbind(t(x), crossprod(x)))
inverses <- list(beta_lhs = diag(1), mu_lhs = diag(1), mu_beta_lhs = solve(joint))

for (lambda in as.numeric(arguments[-(1:5)])) {
  seconds <- system.time(capture.output(
    fit <- RSAVS:::RSAVS_Solver(
      y, x,
      l_type = "L2", l_param = 0, p1_type = "M", p1_param = c(lambda, 3),
      p2_type = "M", p2_param = c(0, 3), const_r123 = c(1, 1, 1), const_abc = c(2, 1, 1),
      initial_values = start, additional = inverses, cd_max_iter = 0,
      tol = as.numeric(arguments[4]), max_iter = as.integer(arguments[5]),
      omp_zsw = c(1, 1, 1), eigen_pnum = 1
    )
  ))[["elapsed"]]
  cat(seconds, fit$current_step - 1, components(fit$s_vec == 0, rows), "\n")
}
