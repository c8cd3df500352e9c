# The names that people use for families and methods.

family_aliases <- list(
  ln2 = c("lognormal", "lognormal2", "lnorm", "ln"), ln3 = c("lognormal3", "lnorm3"), gum = c("ev1", "evi"),
  pe3 = c("pearson", "pearson3", "pearsoniii", "p3", "piii"), gpa = c("gpd", "gp", "pareto", "genpareto"),
  lp3 = c("logpearson", "logpearson3", "logpearsoniii", "lpiii", "lpe3"), gev = "gevd", wei = c("weibull3", "w3"),
  nor = c("norm", "gaussian"), glo = c("genlogistic", "gl"), betap = c("burr", "burrxii"),
  betak = c("betakappa", "dagum")
)

method_aliases <- list(
  lmom = c("pwm", "pwme", "lmoments", "lmoment", "lm"), lhmom = "lhmoments", mme = c("mom", "moments"),
  mle = c("ml", "likelihood", "maximumlikelihood"), mps = c("spacings", "mse"), bulletin17c = c("b17c", "ema", "17c")
)

bare_name <- function(x) {
  gsub("[^a-z0-9]", "", sub("ised", "ized", lower_case(x), fixed = TRUE))
}

# The one of some names that a spelling means. Otherwise, 'refuse' gets a sentence with the nearest.
resolve_name <- function(spelling, names, aliases, titles, refuse) {
  aliases <- aliases[names(aliases) %in% names]
  meant <- c(names, rep(names(aliases), lengths(aliases)), names[seq_along(titles)])
  known <- bare_name(c(names, unlist(aliases), titles))
  given <- bare_name(substr(spelling, 1L, 100L))
  if (given %in% known) return(meant[match(given, known)])
  # Two letters in the wrong order are one slip, not two.
  letters_of <- function(x) vapply(strsplit(x, ""), function(each) paste(sort(each), collapse = ""), "")
  distance <- utils::adist(given, known)[1L, ] - 1.5 * (letters_of(known) == letters_of(given)) -
    startsWith(known, given) * pmax(0, nchar(known) - nchar(given) - 1)
  refuse(paste0("Did you mean ", quoted(meant[which.min(distance)]), "?"))
}

family_name <- function(spelling) {
  names <- family_names()
  titles <- vapply(names, function(name) family_info(name)$title, "")
  resolve_name(spelling, names, family_aliases, titles, function(nearest) {
    abort("There is no family ", quoted(spelling), ". ", nearest, " families() lists the names.")
  })
}

# The default method of a family, or the one that a spelling means.
method_name <- function(spelling, info) {
  if (is.null(spelling)) return(info$methods[1L])
  if (check_string(spelling, "method") %in% info$methods) return(spelling)
  resolve_name(spelling, union(info$methods, "lmle"), method_aliases, NULL, function(nearest) {
    abort("The family ", quoted(info$name), " has no method ", quoted(spelling), ". ", nearest, " It has: ",
          toString(info$methods), ".")
  })
}

# The family and the method that a name means. Bulletin 17C is both.
family_of <- function(name) {
  if (is_bulletin_name(name)) "lp3" else name
}

method_of <- function(family, method, info) {
  if (is_bulletin_name(family)) bulletin_method else method_name(method, info)
}
