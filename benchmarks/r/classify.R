# Groups the study's samples. Usage, from this folder:
#   Rscript classify.R METHOD MOST DIFFERING LINKED COLUMNS FROM TO SHARP
# Each file in FROM holds one sample as big-endian doubles, column by column. The file of the same
# name in TO gets one byte a row: its group.

source("methods.R")

#' @type character(8)
arguments <- commandArgs(trailingOnly = TRUE)
suppressPackageStartupMessages(library(arguments[1], character.only = TRUE))

#' Reads one sample.
#' @param file character(1): its path.
#' @param columns integer(1): the number of its columns.
#' @return data.frame: the response y, then the terms.
read_sample <- function(file, columns) {
  values <- readBin(file, "double", file.size(file) / 8, endian = "big")
  setNames(data.frame(matrix(values, ncol = columns)), c("y", paste0("t", seq_len(columns - 1L))))
}

for (name in list.files(arguments[6])) {
  data <- read_sample(file.path(arguments[6], name), as.integer(arguments[5]))
  set.seed(1)
  groups <- if (arguments[1] == "mclust") {
    by_mclust(data, as.integer(arguments[2]))
  } else {
    by_flexmix(
      data, as.integer(arguments[2]), as.integer(arguments[3]), as.logical(arguments[4]),
      sharp = as.logical(arguments[8])
    )
  }
  partial <- file.path(arguments[7], paste0(name, ".partial"))
  writeBin(as.raw(groups), partial)
  file.rename(partial, file.path(arguments[7], name))
}
