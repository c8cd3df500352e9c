# The same record in every form that users hold, through every function that takes data.

skip_on_cran()
for (package in c("tibble", "dplyr", "data.table", "zoo", "xts", "units")) skip_if_not_installed(package)
set.seed(1)
days <- simulated_days(12)
date <- days$date
q <- days$value
with_units <- units::set_units(q, "m^3/s", mode = "standard")

dated <- list(
  tibble = tibble::as_tibble(days),
  grouped = dplyr::group_by(tibble::tibble(Site = "A", DATE = date, Discharge = q), Site),
  data.table = data.table::data.table(day = data.table::as.IDate(date), q),
  ts = stats::ts(q, start = 1981, frequency = 365.25),
  zoo = zoo::zoo(q, date),
  xts = xts::xts(q, date),
  units = data.frame(date, value = with_units),
  reversed = days[rev(seq_along(q)), ],
  text = data.frame(Datum = format(date, "%d.%m.%Y"), Wert = q),
  parts = data.frame(YEAR = as.integer(format(date, "%Y")), Month = as.integer(format(date, "%m")),
                     Day = as.integer(format(date, "%d")), mm = q),
  local = data.frame(time = as.POSIXct(format(date), tz = "Australia/Sydney"), flow = q),
  nwis = data.frame(agency_cd = "USGS", site_no = "01491000", Date = date, X_00060_00003 = q, X_00060_00003_cd = "A"),
  renamed = data.frame(agency_cd = "USGS", site_no = "01491000", Date = date, Flow = q, Flow_cd = "A"),
  waterdata = data.frame(monitoring_location_id = "USGS-01491000", parameter_code = "00060", statistic_id = "00003",
                         time = date, value = q, unit_of_measure = "ft^3/s", last_modified = Sys.time()),
  tidyhydat = tibble::tibble(STATION_NUMBER = "08MF005", Date = date, Parameter = "Flow", Value = q,
                             Symbol = NA_character_),
  series = as_series(q, date = date)
)

# These need no dates.
of_values <- list(
  fit_family = function(x) coef(fit_family(x, "gev")),
  shortcuts = function(x) {
    lapply(list(fitln3, fitln5, fitmln5, eln3, eln5, emln5), function(f) coef(quietly(f(x, "lmle"))))
  },
  beta = function(x) lapply(list(fitbetap, fitbetak, ebetap, ebetak), function(f) coef(quietly(f(x, "pom")))),
  eq = function(x) {
    lapply(list(eqln3, eqln5, eqmln5, eqbetap, eqbetak), function(f) quietly(f(x, 0.9, "mle"))$quantiles)
  },
  compare_fits = function(x) compare_fits(x, c("gum", "ln2"))$aic,
  cumfreq = function(x) cumfreq(x)$ks,
  sample_lmoments = sample_lmoments,
  lmoment_diagram = function(x) lmoment_diagram(x, plot = FALSE)$t_4,
  exceedance = function(x) exceedance(x),
  fit_stations = function(x) fit_stations(x, "gev", p = 0.9)[-1L],
  listed = function(x) fit_stations(list(a = x, b = x), "gev", p = 0.9)
)

of_dates <- list(
  as_series = function(x) lapply(as_series(x)[c("date", "value")], sort),
  record = function(x) fit_family(x, "gum")$record,
  interval = function(x) withr::with_seed(1, exceedance(fit_family(x, "gum"), 0.1, ci = TRUE, n.boot = 10)),
  refusal = function(x) conditionMessage(expect_refused(fit_stations(x, "gum", period = 10), "daily")) != "",
  annual_maxima = function(x) c(annual_maxima(x)),
  annual_minima = function(x) c(annual_minima(x, days = 7, months = 6:9)),
  low_flow = function(x) c(quietly(low_flow(x))),
  floods = function(x) fit_stations(annual_maxima(list(a = x, b = x)), "gev", period = 100)
)

test_that("every form of a record gives the same answers", {
  skip_if_quick()
  for (use in names(c(of_values, of_dates))) {
    f <- c(of_values, of_dates)[[use]]
    expected <- f(days)
    forms <- c(dated, if (use %in% names(of_values)) list(vector = q, units.vector = with_units))
    for (form in names(forms)) expect_equal(f(forms[[form]]), expected, tolerance = 1e-10, label = paste(use, form))
  }
})

test_that("the unit and the station come with the record", {
  about <- function(form) unname(unlist(fit_family(annual_maxima(dated[[form]]), "gum")[c("unit", "station")]))
  expect_identical(lapply(c("units", "nwis", "renamed", "waterdata", "tidyhydat"), about), list(
    c("m3/s", NA), c("ft3/s", "01491000"), c("ft3/s", "01491000"), c("ft3/s", "USGS-01491000"), c("m3/s", "08MF005")
  ))
})

test_that("a value with units is converted, and the answer is a plain number", {
  in_feet <- function(x) units::set_units(x / 0.3048^3, "ft^3/s", mode = "standard")
  fit <- fit_family(annual_maxima(dated$units), "gum")
  expect_equal(return_period(fit, in_feet(30)), return_period(fit, 30))
  expect_equal(as_series(in_feet(q), unit = "m3/s")$value, q)
  history <- function(f) list(values = f(60), threshold = f(50), years = 80)
  expect_equal(coef(fit_family(annual_maxima(dated$units), "gum", "mle", historical = history(in_feet))),
               coef(fit_family(annual_maxima(days), "gum", "mle", historical = history(identity))))
  expect_refused(return_period(fit, units::set_units(3, "m", mode = "standard")), "cannot be converted")
  expect_refused(return_period(fit_family(Nile, "gum"), in_feet(30)), "not known")
  expect_identical(pln3(with_units[1:2]), pln3(q[1:2]))
})

test_that("minima stay minima through what users do to a table", {
  low <- annual_minima(dated$units, days = 7)
  level <- function(x) return_level(fit_family(x, "lp3"), 10)$value
  expected <- qfamily(0.1, fit_family(low$value[-1L], "lp3"))
  changed <- list(
    subset(low, year > 1981), low[-1L, ], dplyr::filter(low, year > 1981), tibble::as_tibble(low)[-1L, ],
    data.table::as.data.table(low[-1L, ]), cbind(low, site = "A")[-1L, ], merge(low, data.frame(year = 1982:2000)),
    as_series(low)[-1L, ], low[-1L, ][c("year", "value")], dplyr::select(low[-1L, ], value),
    as_series(low$value[-1L], kind = "minima"),
    data.frame(Year = 1982:1992, Min_7_Day = low$value[-1L])
  )
  for (x in changed) expect_equal(level(x), expected)
  for (x in changed[1:3]) expect_output(print(fit_family(x, "lp3")), "11 annual 7-day minima, 1982-1992, m3/s")
})

test_that("stations in columns, in groups or under any name are never pooled", {
  both <- data.frame(gauge = rep(c("A", "B"), each = length(q)), date, value = c(q, 2 * q))
  unknown <- stats::setNames(both, c("pegel", "date", "value"))
  forms <- list(both, dplyr::group_by(unknown, pegel), as_series(unknown, station = "pegel"),
                xts::xts(cbind(A = q, B = 2 * q), date), list(A = dated$zoo, B = 2 * dated$ts))
  for (x in forms) {
    expect_refused(fit_family(x, "gev"), "several stations")
    levels <- fit_stations(annual_maxima(x), "gev", period = 100)
    expect_identical(levels$station, c("A", "B"))
    expect_equal(levels$level100, 1:2 * return_level(fit_family(annual_maxima(days), "gev"), 100)$value)
  }
  for (f in c(of_values[c("fit_family", "sample_lmoments", "exceedance", "fit_stations")], annual_maxima, low_flow)) {
    expect_refused(f(unknown), "\"pegel\"")
    expect_refused(f(stats::setNames(both, c("Parameter", "date", "value"))), "several variables")
  }
  yearly <- dplyr::group_by(data.frame(year = 1871:1970, value = as.numeric(Nile)), year)
  expect_identical(coef(fit_family(yearly, "gev")), coef(fit_family(Nile, "gev")))
})
