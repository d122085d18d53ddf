# Does what "concave-fusion fit" does, for the speed run. Usage, from this folder:
#   Rscript timed.R METHOD DATA OUT
# Reads the CSV file DATA, tries one to four groups, and writes the rows with their group to OUT.
# Prints the seconds that the fit alone took.

source("methods.R")

#' @type character(3)
arguments <- commandArgs(trailingOnly = TRUE)
suppressPackageStartupMessages(library(arguments[1], character.only = TRUE))
set.seed(1)

#' @type data.frame
data <- read.csv(arguments[2], colClasses = "numeric")
#' @type proc_time
taken <- system.time(
  groups <- if (arguments[1] == "mclust") by_mclust(data, 4L) else by_flexmix(data, 4L, random = 0L)
)
write.csv(cbind(data, Subgroup = groups), arguments[3], row.names = FALSE)
cat(taken[["elapsed"]], "\n")
