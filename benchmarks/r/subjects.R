# Groups the subjects of some tables with flexmix or lcmm. Usage:
#   Rscript subjects.R PACKAGE MOST RANDOM FILE...
# Each file has the columns id, time and y. For each, one line is printed: the processor seconds of
# the fit, then each subject's group in the file's order. Nothing is printed without the package.

#' @type character()
arguments <- commandArgs(trailingOnly = TRUE)
if (!suppressWarnings(require(arguments[1], character.only = TRUE, quietly = TRUE))) {
  message("Skipping ", arguments[1], ": it is not installed.")
  quit()
}

#' Mixtures of regressions whose subjects stay together; the BIC picks among three starts of each.
#' @param data data.frame: id, time and y.
#' @param most integer(1): the largest number of groups to try.
#' @return integer(): each subject's group.
by_flexmix <- function(data, most) {
  fits <- stepFlexmix(y ~ time | id, data = data, k = seq_len(most), nrep = 3L, verbose = FALSE)
  clusters(getModel(fits, "BIC"))[!duplicated(data$id)]
}

#' Latent class mixed models, each from a grid search of ten starts; the BIC picks.
#' @param data data.frame: id, time and y.
#' @param most integer(1): the largest number of groups to try.
#' @param random formula: the subjects' own effects, as they were drawn.
#' @return integer(): each subject's group.
by_lcmm <- function(data, most, random) {
  # gridsearch() evaluates its arguments again, so they are written into the call.
  single <- eval(bquote(
    hlme(y ~ time, random = .(random), subject = "id", data = .(data), verbose = FALSE)
  ))
  best <- single
  for (k in seq_len(most)[-1]) {
    fit <- eval(bquote(gridsearch(
      hlme(
        y ~ time, mixture = ~time, random = .(random), subject = "id", ng = .(k), data = .(data),
        verbose = FALSE
      ),
      rep = 10L, maxiter = 15L, minit = .(single)
    )))
    if (fit$conv == 1L && fit$BIC < best$BIC) best <- fit
  }
  best$pprob$class
}

for (file in arguments[-(1:3)]) {
  data <- read.csv(file)
  data$id <- match(data$id, unique(data$id))
  most <- as.integer(arguments[2])
  set.seed(1)
  seconds <- system.time(capture.output(
    groups <- if (arguments[1] == "lcmm") {
      by_lcmm(data, most, as.formula(arguments[3]))
    } else {
      by_flexmix(data, most)
    }
  ))
  cat(seconds[["user.self"]] + seconds[["sys.self"]], groups, "\n")
}
