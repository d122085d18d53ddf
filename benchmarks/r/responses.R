# Prints the number of groups that BIC picks, from 1 to 3, for each table of y, x and trials in a
# folder. The slope is common to the groups. Arguments: flexmix, poisson or binomial, the folder.
arguments <- commandArgs(trailingOnly = TRUE)
suppressPackageStartupMessages(library(flexmix))
set.seed(1)
formula <- if (arguments[2] == "binomial") cbind(y, trials - y) ~ 1 else y ~ 1
model <- FLXMRglmfix(family = arguments[2], fixed = ~x)
for (file in list.files(arguments[3], full.names = TRUE)) {
  rows <- read.table(file, col.names = c("y", "x", "trials"))
  fits <- stepFlexmix(formula, data = rows, model = model, k = 1:3, nrep = 2, verbose = FALSE)
  cat(length(unique(clusters(getModel(fits, "BIC")))), "\n")
}
