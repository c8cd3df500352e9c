# Gives R CMD check an empty package repository, so that it does not wait for the network.
local({
  repository <- file.path(tempdir(), "repository")
  dir.create(file.path(repository, "src", "contrib"), recursive = TRUE)
  file.create(file.path(repository, "src", "contrib", "PACKAGES"))
  # The check for orphaned packages reads this list when a suggested one is not installed.
  dir.create(file.path(repository, "web", "packages"), recursive = TRUE)
  saveRDS(cbind(Package = character(), Maintainer = character()),
          file.path(repository, "web", "packages", "packages.rds"))
  options(repos = c(CRAN = paste0("file://", repository)))
})
