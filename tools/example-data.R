# Writes the example data: Rscript tools/example-data.R. Needs the package tseries.
utils::data("ice.river", package = "tseries")
iceland <- data.frame(
  date = seq(as.Date("1972-01-01"), by = "day", length.out = nrow(ice.river)),
  vatnsdalsa = as.numeric(ice.river[, "flow.vat"]),
  jokulsa = as.numeric(ice.river[, "flow.jok"]),
  rain = as.numeric(ice.river[, "prec"]),
  temperature = as.numeric(ice.river[, "temp"])
)
seeded_clouds <- c(
  4.1, 7.7, 17.5, 31.4, 32.7, 40.6, 92.4, 115.3, 118.3, 119.0, 129.6, 198.6, 200.7, 242.5, 255.0,
  274.7, 274.7, 302.8, 334.1, 430.0, 489.1, 703.4, 978.0, 1656.0, 1697.8, 2745.6
)
save(iceland, file = "data/iceland.rda", compress = "xz", version = 2L)
save(seeded_clouds, file = "data/seeded_clouds.rda", compress = "xz", version = 2L)
writeLines(
  c("# Jokulsa Eystri, Iceland. From Tong (1990), by way of the R package tseries; see CREDITS.",
    "date,flow (m3/s)", paste(iceland$date, iceland$jokulsa, sep = ",")),
  "inst/extdata/jokulsa.csv"
)
