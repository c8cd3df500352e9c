# The sites of a region, from records or from a table of L-moments.

# The names under which a table may give each figure of a site.
site_columns <- c(n = "^n$", mean = "^(mean|l_?1)$", t = "^(t|l.?cv|t_?2)$", t3 = "^t_?3$", t4 = "^t_?4$",
                  t5 = "^t_?5$")

# The fewest values from which a site gives all those figures.
fewest_at_site <- 5L

is_lmoment_table <- function(data) {
  has <- function(name) any(is_named(names(data), site_columns[[name]]))
  is.data.frame(data) && has("n") && has("t3") && has("t4")
}

# A list of the table of 'sites', and the 'record' that they share. From records also their values over their means
# ('scaled'), and the 'correlation' between sites if their years are known.
region_sites <- function(data, by, value) {
  region <- if (is_lmoment_table(data)) tabled_sites(data, by) else recorded_sites(as_network(data, by, value))
  sites <- region$sites
  refuse <- function(bad, ...) {
    if (any(bad)) abort("Station ", some(quoted(paste(sites$station[bad]))), ...)
  }
  short <- sites$n < fewest_at_site
  refuse(!short & sites$t %in% 0, " is constant, so it has no L-moment ratios. Check it, or leave it out.")
  refuse(!short & !(sites$mean > 0 & sites$t > 0 & sites$t < 1 & abs(sites$t3) <= 1 & abs(sites$t4) < 2) %in% TRUE,
         " has no valid L-moments. An index flood needs positive amounts; in a table, 't' is the L-CV, and ",
         "none may be missing.")
  if (any(short)) {
    warn("Left out, with fewer than ", fewest_at_site, " values: station ", some(quoted(paste(sites$station[short]))),
         ".")
  }
  if (sum(!short) < 2L) {
    abort("A region needs two or more stations with ", fewest_at_site, " values, but these data have ", sum(!short),
          ". Add stations, or fit this one with fit_family().")
  }
  replace(region, "sites", list(some_rows(sites, !short)))
}

tabled_sites <- function(table, by) {
  column <- function(pattern) Find(Negate(is.null), table[is_named(names(table), pattern)])
  sites <- lapply(site_columns, column)
  sites$t <- or_else(sites[["t"]], column("^l_?2$") / sites$mean)
  sites$t5 <- or_else(sites$t5, rep(NA_real_, nrow(table)))
  given <- vapply(sites[names(site_columns)], function(x) is.numeric(x) && length(x) == nrow(table), NA)
  if (!all(given) || !isTRUE(all(sites$n %% 1 == 0))) {
    abort("A table of L-moments needs the numeric columns n, mean, t, t3 and t4, with the whole length of each ",
          "record in n.")
  }
  names <- if (!is.null(by)) table[[find_column(names(table), by, "by")]] else column("^(name|siteid)$")
  names <- or_else(names, or_else(Find(Negate(is.null), table[header_role(names(table)) %in% "station"]),
                                  seq_len(nrow(table))))
  list(sites = list2DF(c(list(station = names), sites[names(site_columns)])),
       record = list(timing = list(kind = "maxima", per.year = 1, years = sum(sites$n)), unit = NA_character_))
}

recorded_sites <- function(network) {
  if (!is.null(network$lower)) abort("A region needs exact values, not rows of intervals. Give 'year' and 'value'.")
  network <- with_timing(network, TRUE, NULL, NULL)
  refuse_faults(network)
  warn_of_stations(network$stations, with_cautions(network)$remarks)
  if (length(unique(network$lower.tail)) > 1L) abort("The stations mix maxima and minima. Keep one kind.")
  rows <- lapply(seq_along(network$ends), station_rows, network = network)
  rows <- lapply(rows, function(own) own[is.finite(network$value[own])])
  figures <- vapply(rows, function(own) {
    if (length(own) < fewest_at_site) return(rep(NA_real_, 5L))
    l <- java_call("MomentTables", "[D", "sampleLMoments", network$value[own], 5L, 0L, 0L)
    replace(l, 2L, if (l[2L] == 0) 0 else l[2L] / l[1L])
  }, numeric(5L))
  sites <- data.frame(station = network$stations, n = lengths(rows), t(figures))
  names(sites)[-1L] <- names(site_columns)
  years <- sum(sites$n / network$per.year)
  kind <- if (network$lower.tail[1L]) "minima" else if (all(network$per.year == 1)) "maxima" else "peaks"
  used <- which(sites$n >= fewest_at_site)
  list(sites = sites, correlation = site_correlation(network, rows[used]),
       scaled = lapply(used, function(i) sort(network$value[rows[[i]]]) / sites$mean[i]),
       record = list(timing = list(kind = kind, per.year = sum(sites$n) / years, years = years),
                     unit = or_else(network$about$unit, NA_character_)))
}

# The mean correlation between the normal scores of two sites, weighted by the years that they share.
site_correlation <- function(network, rows) {
  year <- time_variable(network, "year")
  if (is.null(year) || length(rows) < 2L) return(NULL)
  rows <- lapply(rows, function(own) own[!duplicated(year[own]) & !is.na(year[own])])
  years <- unique(year[unlist(rows)])
  scores <- vapply(rows, function(own) {
    stats::qnorm(rank(network$value[own]) / (length(own) + 1))[match(years, year[own])]
  }, as.double(years))
  shared <- crossprod(!is.na(scores))
  pairs <- upper.tri(shared) & shared >= fewest_at_site
  # Over their shared years, the values of a site may all be equal.
  each <- suppressWarnings(stats::cor(scores, use = "pairwise.complete.obs"))
  if (any(pairs & !is.na(each))) min(max(stats::weighted.mean(each[pairs], shared[pairs], na.rm = TRUE), 0), 0.99)
}
