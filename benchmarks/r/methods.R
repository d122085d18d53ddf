# What analysts use instead: mclust and flexmix, each given the model that made the data.

#' Clusters the least-squares residuals with mclust, as Ma and Huang do.
#' @param data data.frame: the response y, then the terms.
#' @param most integer(1): the largest number of groups to try.
#' @return integer(nrow(data)): each row's group.
by_mclust <- function(data, most) {
  residual <- residuals(lm(y ~ ., data))
  as.integer(Mclust(residual, G = seq_len(most), verbose = FALSE)$classification)
}

#' Fits mixtures of regressions with flexmix, and keeps the one with the lowest BIC.
#'
#' From its own random start, flexmix stops at once where only the intercepts differ, with all
#' groups alike. So it also starts from k-means clusters of the least-squares residuals.
#' @param data data.frame: the response y, then the terms, those whose effect differs first.
#' @param most integer(1): the largest number of groups to try.
#' @param differing integer(1): how many terms have an effect that differs between groups.
#' @param linked logical(1): whether membership depends on the terms.
#' @param random integer(1): the number of random starts beside the k-means start.
#' @param sharp logical(1): whether the k-means clusters are taken as they are. Otherwise flexmix
#'   gives each row a weight of 0.9 in its own and 0.1 in every other, as it usually does.
#' @return integer(nrow(data)): each row's group.
by_flexmix <- function(data, most, differing = 0L, linked = FALSE, random = 1L, sharp = FALSE) {
  terms <- names(data)[-1]
  differs <- seq_along(terms) <= differing
  residual <- residuals(lm(y ~ ., data))
  best <- NULL
  for (k in seq_len(most)) {
    guess <- suppressWarnings(kmeans(residual, k, nstart = 3L))$cluster
    starts <- list(if (sharp) diag(k)[guess, , drop = FALSE] else guess)
    if (k > 1L) {
      starts <- c(starts, replicate(random, sample(k, nrow(data), TRUE), simplify = FALSE))
    }
    for (start in starts) {
      fit <- tryCatch(
        flexmix(
          reformulate(c("1", terms[differs]), "y"), data, cluster = start,
          model = FLXMRglmfix(fixed = reformulate(terms[!differs]), varFix = TRUE),
          concomitant = if (linked && k > 1L) FLXPmultinom(reformulate(terms)) else FLXPconstant(),
          control = list(minprior = 0.005)
        ),
        error = function(failure) NULL
      )
      if (!is.null(fit) && (is.null(best) || BIC(fit) < BIC(best))) best <- fit
    }
  }
  as.integer(clusters(best))
}
