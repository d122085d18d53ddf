# Estimates each row's treatment effect. Usage, from this folder:
#   Rscript effects.R PACKAGE FOLDER
# Each file in FOLDER holds one trial as big-endian doubles, row by row: v1 to v10, the treatment,
# the response and the true effect. For each, a line gives the root mean squared error and the
# seconds that the fit took.

#' @type character(2)
arguments <- commandArgs(trailingOnly = TRUE)
suppressPackageStartupMessages(library(arguments[1], character.only = TRUE))
known <- paste0("v", 1:10)

#' A tree of linear models, which is told the two columns that have a main effect.
#' @param data data.frame: one trial.
#' @return numeric: each row's effect.
by_lmtree <- function(data) {
  tree <- lmtree(as.formula(paste("y ~ treated + v3 + v4 |", paste(known, collapse = "+"))), data)
  predict(tree, transform(data, treated = 1)) - predict(tree, transform(data, treated = 0))
}

#' A causal forest with its defaults, on one thread.
#' @param data data.frame: one trial.
#' @return numeric: each row's effect, out of bag.
by_forest <- function(data) {
  forest <- causal_forest(as.matrix(data[known]), data$y, data$treated, num.threads = 1, seed = 1)
  predict(forest, num.threads = 1)$predictions
}

for (file in list.files(arguments[2], full.names = TRUE)) {
  values <- readBin(file, "double", file.size(file) / 8, endian = "big")
  data <- setNames(
    data.frame(matrix(values, ncol = 13, byrow = TRUE)), c(known, "treated", "y", "truth")
  )
  time <- system.time(effects <- if (arguments[1] == "grf") by_forest(data) else by_lmtree(data))
  cat(sqrt(mean((effects - data$truth)^2)), time[["user.self"]] + time[["sys.self"]], "\n")
}
